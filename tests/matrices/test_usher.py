import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, sparse

from marinepop.errors import InputError
from marinepop.matrices.usher import UsherModel, newborn_submatrix
from marinepop.matrices.usher_analysis import critical_dispersion, usher_sensitivities


def random_rates(seed, stages, patches, zeros=0.0):
    random = np.random.default_rng(seed)

    def some(*shape):
        return random.uniform(0.05, 1, shape) * (random.random(shape) >= zeros)

    moves = some(stages, patches, patches) + 0.01 * np.eye(patches)
    return {
        "fecundity": some(stages, patches) * 10 ** random.uniform(-1, 1),
        "stay": 0.49 * some(stages, patches),
        "advance": 0.49 * some(stages - 1, patches),
        "dispersion": moves / moves.sum(axis=1, keepdims=True),
    }


models = st.builds(
    lambda *arguments: UsherModel(**random_rates(*arguments)),
    st.integers(0, 10**6),
    st.integers(1, 4),
    st.integers(1, 4),
    st.sampled_from([0, 0.4]),
)


def radius(matrix):
    return abs(np.linalg.eigvals(matrix)).max()


@given(models)
def test_the_newborn_submatrix_keeps_r0(model):
    N = model.D @ model.F @ np.linalg.inv(np.eye(len(model.D)) - model.D @ model.S)
    assert model.r0 == pytest.approx(radius(N), rel=1e-7, abs=1e-9)
    D, W = (newborn_submatrix(X, model.stages) for X in (model.D, model.W))
    np.testing.assert_allclose(D @ W, newborn_submatrix(N, model.stages), atol=1e-12)


@given(models)
def test_the_growth_rate_lies_between_1_and_r0(model):
    assert model.growth_rate == pytest.approx(radius(model.P), rel=1e-6, abs=1e-6)
    assert (model.growth_rate > 1) == (model.r0 > 1)
    assert min(1, model.r0) - 1e-12 <= model.growth_rate <= max(1, model.r0) + 1e-12


@given(models)
def test_the_alternative_number_bounds_r0(model):
    assert model.lifetime_offspring.min() - 1e-12 <= model.r0 <= model.alternative_r0 + 1e-12


@given(models)
def test_without_dispersion_the_best_patch_leads(model):
    isolated = model.at_dispersion_rate(0)
    np.testing.assert_allclose(isolated.lifetime_offspring, model.local_r0)
    assert isolated.growth_rate == pytest.approx(model.local_growth_rates.max())


def test_a_step_is_demography_and_then_dispersion():
    rates = random_rates(1, stages=3, patches=4)
    start = np.random.default_rng(2).random((3, 4))
    grown = rates["stay"] * start
    grown[0] += (rates["fecundity"] * start).sum(axis=0)
    grown[1:] += rates["advance"] * start[:-1]
    moved = [move @ stage for move, stage in zip(rates["dispersion"], grown, strict=True)]
    np.testing.assert_allclose(UsherModel(**rates).project(start, 1), [start, moved])


def test_shared_rates_sparse_matrices_and_stages_that_stay():
    swap = sparse.csr_array([[0.0, 1], [1, 0]])
    model = UsherModel([[0, 0], [4, 16]], [0, 0], [0.5], [swap, None])
    assert model.r0 == pytest.approx(np.sqrt(2 * 8))


@pytest.mark.parametrize("of", ["growth_rate", "r0"])
@pytest.mark.parametrize("name", ["fecundity", "stay", "advance", "dispersion"])
def test_sensitivities_match_finite_differences(of, name):
    rates = random_rates(3, stages=3, patches=2)
    found = getattr(usher_sensitivities(UsherModel(**rates), of), name)
    assert found.shape == rates[name].shape
    for index in np.ndindex(found.shape):
        step = np.zeros(found.shape)
        step[index] = 1e-6
        if name == "dispersion":
            step[index[0], index[2], index[2]] -= 1e-6
        up, down = (UsherModel(**rates | {name: rates[name] + s}) for s in (step, -step))
        slope = (getattr(up, of) - getattr(down, of)) / 2e-6
        assert found[index] == pytest.approx(slope, rel=1e-5, abs=1e-7)


def test_sensitivities_are_refused_where_there_are_none():
    with pytest.raises(InputError, match="tie for it"):
        usher_sensitivities(UsherModel([[0, 0], [4, 4]], [0, 0], [0.5]))
    with pytest.raises(InputError, match="r0 is 0"):
        usher_sensitivities(UsherModel([0, 0], [0.5, 0.5], [0.2]), of="r0")


@pytest.mark.parametrize("s", [0.05, 1e-9])
@pytest.mark.parametrize(("R", "p"), [(0.25, 16), (0.9, 1.5), (0.5, 2)])
def test_critical_dispersion_matches_the_closed_form(R, p, s):
    moves = [[[0, 0], [1, 1]], [[1, 1], [0, 0]]]
    model = UsherModel([[0, 0], [R / s, R / p / s]], [0, 0], [[s, p * s]], moves)
    assert critical_dispersion(model) == pytest.approx((1 + (p / R) ** 0.5) * (1 - R) / (p - R))


def test_critical_dispersion_is_the_first_of_two_crossings():
    out, back = [[0, 0], [1, 1]], [[1, 1], [0, 0]]
    fecundity, advance = [[0, 0], [0, 0], [20, 0.01]], [[0.05, 0.9], [0.05, 0.9]]
    model = UsherModel(fecundity, [0, 0, 0], advance, [out, back, back])

    def excess(rate):
        return model.at_dispersion_rate(rate).r0 - 1

    scan = np.linspace(0, 1, 41)
    crossings = np.flatnonzero(np.diff(np.sign([excess(rate) for rate in scan])))
    assert len(crossings) == 2
    first = optimize.brentq(excess, *scan[crossings[0] :][:2], xtol=1e-13)
    assert critical_dispersion(model) == pytest.approx(first, abs=1e-10)


def test_critical_dispersion_where_dispersion_decides_nothing():
    swap = [[0, 1], [1, 0]]
    assert critical_dispersion(UsherModel([0, 1], [0, 0], [0.5], [swap, None])) is None
    assert critical_dispersion(UsherModel([0, 2], [0, 0], [0.5], [swap, None])) == 0
    assert critical_dispersion(UsherModel([0, 3], [0, 0], [0.5])) is None


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"fecundity": [0, -1]}, r"fecundity\[1\] is -1"),
        ({"fecundity": 3}, "fecundity must have a row for each stage"),
        ({"stay": [0, np.nan]}, r"stay\[1\] is nan"),
        ({"stay": [0, 0, 0]}, r"stay must have a row for each stage, 2 in all.*\(3,\)"),
        ({"advance": [0.1, 0.1]}, "advance must have a row for each stage but the last"),
        ({"stay": [[0, 0.5], [0, 0]]}, r"stay\[0, 1\] \+ advance\[0, 1\] must be below 1"),
        ({"stay": [0, 1]}, r"^stay\[1, 0\] must be below 1"),
        ({"dispersion": [np.eye(2)]}, "dispersion must list a matrix, or None, for each of 2"),
        ({"dispersion": np.eye(2)}, r"dispersion\[0\] must be a square matrix"),
        ({"dispersion": [None, [[1, 0.5], [0, 0.4]]]}, r"dispersion\[1\].*column 1 sums to 0.9"),
        ({"dispersion": [[[2, 0], [-1, 1]], None]}, r"dispersion\[0\]\[1, 0\] is -1"),
        ({"dispersion": [np.eye(2), np.eye(3)]}, r"dispersion\[0\] has 2, dispersion\[1\] has 3"),
    ],
)
def test_wrong_arguments_are_named(change, message):
    with pytest.raises(InputError, match=message):
        UsherModel(**{"fecundity": [0, 4], "stay": [0, 0], "advance": [0.5]} | change)


def test_wrong_arguments_of_the_methods_are_named():
    model = UsherModel([0, 4], [0, 0], [0.5])
    for call, message in [
        (lambda: model.at_dispersion_rate(1.5), "rate must be from 0 to 1"),
        (lambda: model.project([1, 0, 0], 3), r"initial .* \(2, 1\), but its shape is \(3,\)"),
        (lambda: model.project([[1], [0]], -1), "steps must be a whole number"),
        (lambda: newborn_submatrix(np.eye(4), 3), "stages must divide the 4 rows"),
        (lambda: usher_sensitivities(model, of="size"), "of must be"),
    ]:
        with pytest.raises(InputError, match=message):
            call()
