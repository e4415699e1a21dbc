"""Published optima, and the sizes of their trees under the default settings."""

import branchcube
import pytest
from branchcube.formats.readers.files import read_file
from branchcube.search.tree import STEP_LIMIT


def read(path):
    (found,), _notices = read_file(path.read_bytes(), {"problem": "knapsack"})
    return {"profits": found.gains.weights, "weights": found.weights, "capacity": found.capacity}


@pytest.mark.parametrize(
    ("name", "optimum", "nodes"),
    [
        ("f1_l-d_kp_10_269", 295, 49),
        ("f6_l-d_kp_10_60", 52, 339),
        ("knapPI_1_100_1000_1", 9147, 569),
        ("knapPI_2_1000_1000_1", 9052, 13_379),
        ("knapPI_3_200_1000_1", 2697, 220_209),
    ],
)
def test_a_tree_that_ends(instances_dir, name, optimum, nodes):
    run = branchcube.solve(**read(instances_dir / "knapsack" / name))
    assert (run.value, run.counts.nodes) == (optimum, nodes)


@pytest.mark.parametrize(
    ("name", "optimum", "record"),
    [
        ("f8_l-d_kp_23_10000", 9767, 9753),
        ("n_400_c_1000000_g_2_f_0.3_eps_0.0001_s_200.in", 512603, None),
    ],
)
def test_past_the_step_limit_the_optimum_comes_without_the_tree(
    instances_dir, name, optimum, record
):
    run = branchcube.solve(**read(instances_dir / "knapsack" / name))
    assert (run.value, run.playable) == (optimum, STEP_LIMIT)
    assert run.record <= optimum <= run.global_bound
    assert record in (None, run.record)
    assert sum(item.profit for item in run.load) == optimum
    assert sum(item.weight for item in run.load) <= run.instance.capacity
    assert "without the tree" in run.notices()[1]
