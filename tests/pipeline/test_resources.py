from marinepop.pipeline.resources import needs

ASKED = needs(mem_mb=300, minutes=2, mem_per_input_mb=4)


def test_memory_and_time_double_on_a_retry():
    for amount in ASKED.values():
        first, second, third = (amount(None, [], attempt) for attempt in (1, 2, 3))
        assert (second, third) == (2 * first, 4 * first)


def test_memory_and_time_grow_with_the_files_and_folders_read(tmp_path):
    with (tmp_path / "large").open("w") as file:
        file.truncate(200_000_000)
    for given in (tmp_path, tmp_path / "large"):
        assert ASKED["mem_mb"](None, [given], 1) == ASKED["mem_mb"](None, [], 1) + 800
        assert ASKED["runtime"](None, [given], 1) == 4


def test_a_job_whose_input_is_still_to_be_made_asks_for_its_basic_needs(tmp_path):
    assert ASKED["mem_mb"](None, [tmp_path / "later"], 1) >= 300
