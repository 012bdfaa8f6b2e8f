-- Writes ranks.jsonl: random Artinian monomial ideals, where ranks#i#d is the rank of (x_1 + ... + x_n)^d on degree i.
-- M2 --script tests/cases/ranks.m2 > tests/cases/ranks.jsonl
setRandomSeed 1;
array = items -> "[" | demark(", ", apply(items, toString)) | "]";
scan({0, 0, 0, 2, 3, 5}, p -> scan({(2, 9), (3, 5), (3, 7), (4, 4), (4, 5), (5, 3), (7, 2)}, (n, e) -> (
    R := (if p == 0 then QQ else ZZ/p)(monoid [vars(0..n-1)]);
    mixed := apply(random(1, 2*n), k -> product(e + random 2, j -> R_(random n)));
    K := monomialIdeal(apply(gens R, x -> x^(e + random 2)) | mixed);
    A := R/K; l := sum gens A;
    B := apply(first max degrees source basis A + 1, i -> basis(i, A));
    ranks := apply(#B, i -> array apply(#B - i, d ->
        rank mutableMatrix lift(last coefficients(l^d * B#i, Monomials => B#(i+d)), coefficientRing A)));
    print("{\"text\": \"" | demark(",", toString \ K_*) | "\", \"characteristic\": " | toString p
        | ", \"socle\": " | toString degree((K : monomialIdeal vars R)/K) | ", \"ranks\": " | array ranks | "}"))))
