"""The declarations and the code checker. For typed answers, see browser/test_exercises.py."""

import itertools
import json

import numpy as np
import pytest

from tapervib import worker
from tapervib.exercises.catalogue import EXERCISES
from tapervib.exercises.checker import check_function, check_source
from tapervib.notebook import check


def of_kind(kind):
    return pytest.mark.parametrize(
        "task", [e for e in EXERCISES.values() if e.kind == kind], ids=lambda e: e.name
    )


@of_kind("numeric")
def test_each_solution_reaches_the_packages_answer_and_no_slip_does(task):
    variants = task.data()["variants"]
    assert len({variant["answer"] for variant in variants}) == len(variants) >= 3
    for numbers, variant in zip(task.variants, variants):
        assert task.function(*numbers).by_hand == pytest.approx(variant["answer"], rel=task.tolerance / 5)
        values = [variant["answer"], *(slip["value"] for slip in variant["slips"])]
        assert all(abs(a / b - 1) > 2 * task.tolerance for a, b in itertools.permutations(values, 2))


@of_kind("choice")
def test_the_package_finds_exactly_one_option_true(task):
    assert sum(option["true"] for option in task.data()["options"]) == 1


@of_kind("coding")
def test_the_reference_passes_and_a_wrong_function_fails(task):
    starter, solution = task.sources()
    assert check_source(task, solution).status == "right"
    assert check_source(task, starter).status == "untried"

    def wrong_at_the_end(*case):
        return np.array(task.reference(*case)) * (1.001 if case == task.cases[-1] else 1)

    verdict = check_function(task, wrong_at_the_end)
    assert verdict.status == "wrong" and repr(task.cases[-1][-1]) in verdict.message


@pytest.mark.parametrize(
    ("body", "told"),
    [
        ("return 1 / 0", "ZeroDivisionError: division by zero (line 2)"),
        ("return (", "SyntaxError"),
        ("return '1.8751'", "not a number"),
        ("return [1, 2]", "one number is expected"),
        ("return float('nan')", "returned nan"),
        ("raise SystemExit", "SystemExit"),
        ("return cantilever_root(n)", "RecursionError"),
    ],
)
def test_broken_code_gets_a_sentence(body, told):
    verdict = check_source(EXERCISES["cantilever-root"], f"def cantilever_root(n):\n    {body}")
    assert verdict.status == "wrong" and told in verdict.message


def test_check_in_a_notebook(capsys):
    check(EXERCISES["stepped-inertia"].reference)
    assert capsys.readouterr().out.startswith("Right")


def test_printed_output_is_capped():
    request = {"task": "check", "name": "cantilever-root", "source": "for i in range(99999): print(i)"}
    assert len(json.loads(worker.answer(json.dumps(request)))["output"]) == 5000
