from types import SimpleNamespace

from marinepop.pipeline.resources import needs


def test_memory_and_time_grow_with_the_input_and_on_a_retry():
    asked = needs(mem_mb=300, minutes=2, mem_per_input_mb=4)
    small, large = SimpleNamespace(size_mb=0), SimpleNamespace(size_mb=500)
    assert [asked["mem_mb"](None, small, attempt) for attempt in (1, 2, 3)] == [300, 600, 1200]
    assert asked["mem_mb"](None, large, 1) == 2300
    assert asked["runtime"](None, large, 2) == 2 * asked["runtime"](None, large, 1) > 4
