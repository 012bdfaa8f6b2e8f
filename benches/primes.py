"""The work of scripts/bench-primes: the primes at which the WLP fails, by FLINT's Hermite form and by table-ideals.

The time of table-ideals is that of its whole process, which also answers for the SLP. That of FLINT is only its Hermite
forms and factorisations, without building the matrices. The answers have to agree.
"""

import itertools
import time
from collections.abc import Iterator

from command import run, shown
from flint import fmpz_mat

Exponents = tuple[int, ...]

CASES = [
    ("(x¹⁴, y²¹, z²⁵, x²y⁹z¹³)", (14, 21, 25), (2, 9, 13)),
    ("(x²⁰, y²⁰, z²⁰, x³y⁸z¹³)", (20, 20, 20), (3, 8, 13)),
]
RUNS = 11


def matrices(sides: Exponents, mixed: Exponents) -> Iterator[fmpz_mat]:
    """Multiplication by x + y + z from each degree to the next, with at least as many rows as columns."""
    degrees: dict[int, list[Exponents]] = {}
    for monomial in itertools.product(*map(range, sides)):
        if any(own < other for own, other in zip(monomial, mixed)):
            degrees.setdefault(sum(monomial), []).append(monomial)
    for degree in range(len(degrees) - 1):
        divides = [[int(all(map(int.__le__, u, v))) for v in degrees[degree + 1]] for u in degrees[degree]]
        matrix = fmpz_mat(divides)
        yield matrix if matrix.nrows() >= matrix.ncols() else matrix.transpose()


def by_flint(sides: Exponents, mixed: Exponents) -> tuple[float, list[str]]:
    """The gcd of the maximal minors is the product of the Hermite form's diagonal."""
    maps, primes = list(matrices(sides, mixed)), set[int]()
    start = time.process_time()
    for matrix in maps:
        hermite = matrix.hnf()
        for column in range(matrix.ncols()):
            assert hermite[column, column] != 0, "the WLP fails over the rationals"
            primes.update(int(prime) for prime, _ in hermite[column, column].factor())
    return time.process_time() - start, [str(prime) for prime in sorted(primes)]


def powers(exponents: Exponents) -> list[str]:
    return [f"{name}^{exponent}" for name, exponent in zip("xyz", exponents)]


def by_table_ideals(sides: Exponents, mixed: Exponents) -> tuple[float, list[str]]:
    ideal = ", ".join(powers(sides) + ["*".join(powers(mixed))])
    seconds, _, [answer] = run("invariants", ideal, "--primes", times=RUNS)
    return seconds, answer["failing_primes"]["wlp"]


print("| Ideal | FLINT | `invariants --primes` | Times faster |\n|---|--:|--:|--:|")
for title, sides, mixed in CASES:
    theirs, expected = by_flint(sides, mixed)
    ours, answer = by_table_ideals(sides, mixed)
    assert answer == expected, (answer, expected)
    print(f"| {title} | {shown(theirs)} | {shown(ours)} | {theirs / ours:,.0f} |", flush=True)
