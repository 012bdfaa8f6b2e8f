-- Times the baseline on a file of ideals in x1, ..., xN, one to a line: M2 --script classify.m2 FILE N
-- Prints the seconds for one ideal, from its text and from the ideal already built. Start-up is not counted.
load "./baseline.m2";
texts = lines get scriptCommandLine#1;
R = QQ[apply(value scriptCommandLine#2, i -> getSymbol("x" | toString(i + 1)))];
reading = elapsedTiming apply(texts, line -> monomialIdeal value("{" | line | "}"));
deciding = elapsedTiming all(reading#1, isTableIdeal);
assert deciding#1;
print(toString((reading#0 + deciding#0) / #texts) | " " | toString(deciding#0 / #texts));
