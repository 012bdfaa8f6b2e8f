-- Times one case of benches/invariants.txt with the baseline, leaving out Macaulay2's start-up.
-- M2 --script benches/baseline/invariants.m2 hilbert|slp NAME CHARACTERISTIC
-- prints the seconds on one line and the answer on the next.
load(realpath currentFileDirectory | "baseline.m2");
(task, case, characteristic) = (scriptCommandLine#1, scriptCommandLine#2, value scriptCommandLine#3);
listed = first select(lines get(currentFileDirectory | "../invariants.txt"), line -> match("^" | case | ": ", line));
written = substring(#case + 2, listed);
field = if characteristic == 0 then QQ else ZZ/characteristic;
R = field(monoid [apply(sort unique select("[a-z]", written), getSymbol)]);
use R;
K = monomialIdeal value("{" | written | "}");
result = elapsedTiming if task == "hilbert" then hilbertList K else hasStrongLefschetz K;
print format(6, result#0);
print toString result#1;
