"""The work of scripts/bench-sweep: the WLP of the family of Migliore, Miró-Roig and Nagel, on one core.

The time of table-ideals is that of its whole process. That of the script leaves out starting Python and listing the
members. They take turns, and have to find the same failures.
"""

import os
import statistics
import time

from baseline.level_aci import has_wlp, members
from command import run, shown

FAMILY = (
    "x^(a+t), y^(b+t), z^(c+t), x^a y^b z^c where "
    "1 <= a <= b <= c <= 20, c <= 2(a+b), a+b+c <= 30, 3 | a+b+c, t = 1..14, 3t >= a+b+c"
)
RUNS = 11

if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])

family, their_times, our_times = members(30, 14), [], []
for _ in range(RUNS):
    start = time.process_time()
    expected = {member: has_wlp(*member) for member in family}
    their_times.append(time.process_time() - start)
    seconds, _megabytes, rows = run("sweep", FAMILY, "--wlp")
    assert {tuple(row["parameters"][name] for name in "abct"): row["wlp"] for row in rows} == expected
    our_times.append(seconds)

theirs, ours = statistics.median(their_times), statistics.median(our_times)
print("| Members | Fail the WLP | The script | `sweep --wlp` | Times as long |\n|--:|--:|--:|--:|--:|")
print(f"| {len(family):,} | {list(expected.values()).count(False)} | {shown(theirs)} | {shown(ours)} | {ours / theirs:.1f} |")
