"""The work of scripts/bench-ranks: the Lefschetz properties by ranks, alone and beside FLINT's ranks modulo a prime.

The time of table-ideals is that of its whole process, which finds the ranks of all powers of ℓ. That of FLINT is only
for the rank of ℓ itself in each degree, without building the matrices. These ranks have to agree.
"""

import time
from typing import Any

from command import run, shown
from flint import nmod_mat

PRIME = 32003
CUT_BOX = "(x⁴², y⁴⁹, z⁵³, x²y⁹z¹³)", "x^42, y^49, z^53, x^2 y^9 z^13"


def graph(vertices: int, closed: bool = False) -> tuple[str, str]:
    """The squares and the edges of a path or a cycle."""
    edges = [(v, v + 1) for v in range(1, vertices)] + [(1, vertices)] * closed
    generators = [f"x{v}^2" for v in range(1, vertices + 1)] + [f"x{u}*x{v}" for u, v in edges]
    return f"The {'cycle' if closed else 'path'} on {vertices} vertices", ", ".join(generators)


def by_flint(vertices: int) -> tuple[float, list[int]]:
    """The standard monomials of a path are the sets of vertices without neighbours, here as bits."""
    degrees: dict[int, list[int]] = {}
    for monomial in range(1 << vertices):
        if not monomial & monomial >> 1:
            degrees.setdefault(monomial.bit_count(), []).append(monomial)
    seconds, ranks = 0.0, []
    for degree in range(len(degrees) - 1):
        columns = {monomial: column for column, monomial in enumerate(degrees[degree + 1])}
        matrix = nmod_mat(len(degrees[degree]), len(columns), PRIME)
        for row, monomial in enumerate(degrees[degree]):
            for product in (monomial | 1 << v for v in range(vertices)):
                if product in columns:
                    matrix[row, columns[product]] = 1
        start = time.process_time()
        ranks.append(matrix.rank())
        seconds += time.process_time() - start
    return seconds, ranks


def rank(jordan_type: list[Any], degree: int) -> int:
    return sum(int(kind["count"]) for kind in jordan_type if kind["degree"] <= degree < kind["degree"] + kind["length"] - 1)


print("| Ideal, over ℚ | `--wlp` | `--slp` | `--primes` | `--lefschetz` | Most memory |\n|---|--:|--:|--:|--:|--:|")
for title, ideal in [CUT_BOX, graph(18, closed=True), graph(21), ("1,000 squares", "x_1^2, ..., x_1000^2")]:
    runs = [run("invariants", ideal, flag, times=3) for flag in ["--wlp", "--slp", "--primes", "--lefschetz"]]
    assert not any("refused" in each.answers[0] for each in runs), title
    times = " | ".join(shown(each.seconds) for each in runs)
    print(f"| {title} | {times} | {max(each.megabytes for each in runs):.0f} MB |", flush=True)

print(f"\n| Ideal, modulo {PRIME} | FLINT | `--lefschetz` | Times faster |\n|---|--:|--:|--:|")
for vertices in [17, 19]:
    title, ideal = graph(vertices)
    theirs, expected = by_flint(vertices)
    ours, _, [answer] = run("invariants", ideal, "--lefschetz", "--char", str(PRIME), times=5)
    assert [rank(answer["jordan_type"], degree) for degree in range(len(expected))] == expected
    print(f"| {title} | {shown(theirs)} | {shown(ours)} | {theirs / ours:.0f} |", flush=True)
