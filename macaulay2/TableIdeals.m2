newPackage(
    "TableIdeals",
    Version => "0.1.0",
    Headline => "table ideals and the Lefschetz properties of monomial ideals",
    Keywords => {"Commutative Algebra"},
    PackageImports => {"JSON"},
    Configuration => {"site" => "http://127.0.0.1:8080/"}
    )

export {
    "isTableIdeal",
    "tableVerdict",
    "tablesOf",
    "hasWLP",
    "hasSLP",
    "failingPrimes",
    "pageLink",
    "Site"
    }

-- The program

foundProgram = null

program = () -> (
    if foundProgram === null then foundProgram = findProgram("table-ideals", "table-ideals --version",
        AdditionalPaths => {getenv "HOME" | "/.cargo/bin"}, RaiseError => false);
    if foundProgram === null then error concatenate(
        "the program table-ideals was not found. To install it, run `cargo install --locked --path .` ",
        "in the folder of its source. If you have it already, set programPaths#\"table-ideals\" to its folder");
    foundProgram)

-- One run of the program answers all the ideals, with a line of JSON for each.
answers = (command, ideals) -> (
    if #ideals == 0 then return {};
    texts := apply(ideals, asText);
    (tableIdeals, file) := (program(), temporaryFileName());
    file << demark(newline, texts) << endl << close;
    result := runProgram(tableIdeals, command | " --json --batch " | format file, RaiseError => false);
    removeFile file;
    printed := lines result#"output";
    if #printed != #ideals then error("table-ideals failed: ", result#"error");
    apply(printed, line -> (
        answer := fromJSON line;
        if answer#?"error" then error answer#"error"#"message";
        answer)))

-- The program answers null for what is too large, and says why.
field = (answer, name) -> (
    if answer#name =!= nil then answer#name else refuse answer)

refuse = answer -> error demark("; ", apply(answer#"refused", refusal -> refusal#"message"))

-- From an ideal to its text

checkIdeal = I -> (
    if not instance(I, Ideal) then error "expected an ideal or a list of ideals";
    R := ring I;
    if not instance(R, PolynomialRing) or not isCommutative R or not isField coefficientRing R or numgens R == 0
    then error "expected an ideal of a commutative polynomial ring over a field";
    if any(I_*, f -> size f > 1)
    then error "expected monomials as generators; `ideal leadTerm I` is the initial ideal")

checkGrading = I -> (
    checkIdeal I;
    if any(degrees ring I, d -> d != {1})
    then error "the Lefschetz properties need a ring whose variables all have degree 1")

-- The program takes x1 and x_1 for one name, and cannot spell every name that Macaulay2 can.
variableNames = R -> (
    names := apply(gens R, toString);
    isPlain := name -> match(///^[A-Za-z]([0-9]*|_[0-9]+|_\([0-9]+(,[0-9]+)*\))$///, name);
    if all(names, isPlain) and #unique apply(names, name -> replace("_", "", name)) == #names then names
    else apply(#names, i -> "x_" | toString(i + 1)))

asText = I -> (
    checkIdeal I;
    R := ring I;
    names := variableNames R;
    monomial := f -> (
        powers := for power in pairs first exponents f list (
            (i, exponent) := power;
            if exponent == 0 then continue else if exponent == 1 then names#i else names#i | "^" | toString exponent);
        if #powers == 0 then "1" else demark("*", powers));
    monomials := apply(select(I_*, f -> f != 0), monomial);
    concatenate("(", if #monomials == 0 then "0" else demark(", ", monomials), ") in ",
        if char R == 0 then "QQ" else "ZZ/" | toString char R, "[", demark(",", names), "]"))

-- The functions

isTableIdeal = method()
isTableIdeal List := ideals -> apply(answers("classify --brief", ideals), answer -> answer#"verdict" == "table")
isTableIdeal Ideal := I -> first isTableIdeal {I}

tableVerdict = method()
tableVerdict List := ideals -> apply(answers("classify", ideals), answer -> (
        if answer#"verdict" == "table" then "a table ideal"
        else if answer#"verdict" == "unit" then "the whole ring"
        else "not a table ideal: " | answer#"reason"#"message"))
tableVerdict Ideal := I -> first tableVerdict {I}

tablesOf = method()
tablesOf List := ideals -> apply(ideals, answers("classify", ideals), (I, answer) -> (
        if not answer#?"tables" then return null;
        variable := hashTable apply(answer#"variables", gens ring I, identity);
        apply(answer#"tables", T -> (apply(T#"columns", name -> variable#name), matrix T#"rows"))))
tablesOf Ideal := I -> first tablesOf {I}

hasProperty = (property, ideals) -> (
    scan(ideals, checkGrading);
    apply(answers("invariants --" | property, ideals), answer -> field(answer, property)))

hasWLP = method()
hasWLP List := ideals -> hasProperty("wlp", ideals)
hasWLP Ideal := I -> first hasWLP {I}

hasSLP = method()
hasSLP List := ideals -> hasProperty("slp", ideals)
hasSLP Ideal := I -> first hasSLP {I}

primesOf = (answer, property) -> (
    if answer#"failing_primes" === nil or answer#"failing_primes"#property === nil then refuse answer;
    found := answer#"failing_primes";
    if found#property === "all" then return "all";
    -- The program leaves a number whole if it cannot split it, and Macaulay2 may.
    unfactored := if found#?"unfactored" then found#"unfactored"#property else {};
    divisors := flatten apply(unfactored, digits -> apply(toList factor value digits, first));
    sort unique join(apply(found#property, value), divisors))

failingPrimes = method()
failingPrimes List := ideals -> (
    scan(ideals, checkGrading);
    apply(answers("invariants --primes", ideals), answer ->
        hashTable {"WLP" => primesOf(answer, "wlp"), "SLP" => primesOf(answer, "slp")}))
failingPrimes Ideal := I -> first failingPrimes {I}

percentEncoded = text -> concatenate apply(ascii text, code -> (
        if match("[A-Za-z0-9_.,/]", ascii code) then ascii code
        else ("%", "0123456789ABCDEF"#(code // 16), "0123456789ABCDEF"#(code % 16))))

pageLink = method(Options => {Site => (options currentPackage).Configuration#"site"})
pageLink Ideal := options -> I -> options.Site | "#ideal=" | percentEncoded asText I
pageLink List := options -> ideals -> apply(ideals, I -> pageLink(I, options))

beginDocumentation()

doc ///
Key
  TableIdeals
Headline
  table ideals and the Lefschetz properties of monomial ideals
Description
  Text
    A table ideal is a monomial ideal that comes from a matrix of integers whose coloured sums balance. In
    characteristic 0 its quotient has the strong Lefschetz property (SLP). The test for being one is from Amorós,
    Gasanova and Jakobsson, @arXiv "2109.11417"@.

    An ideal has the SLP whenever one of its initial ideals has. So a table can prove the SLP for an ideal that is not
    monomial, such as this Gorenstein ideal.
  Example
    R = QQ[y,x,z];
    J = ideal(x^5, y^4 - x*z^3, z^6, x^4*y^2, y^2*z^3);
    rank (res J)_3
    K = ideal leadTerm J
    isTableIdeal K
    tablesOf K
    hasSLP K
  Text
    Every function takes an ideal with monomials as generators, or a list of such ideals. A list is much quicker than a
    loop, because the program starts only once.

    The work is done by the program {\tt table-ideals}. To install it, run {\tt cargo install --locked --path .} in
    the folder of its source. It is looked for on your {\tt PATH}, in Cargo's own folder, and in the folder that
    @TO "programPaths"@ has under its name.
Subnodes
  isTableIdeal
  tableVerdict
  tablesOf
  hasWLP
  hasSLP
  failingPrimes
  pageLink
///

doc ///
Key
  isTableIdeal
  (isTableIdeal, Ideal)
  (isTableIdeal, List)
Headline
  whether a monomial ideal is a table ideal
Usage
  isTableIdeal K
Inputs
  K:{Ideal,List}
Outputs
  :Boolean
    or a list with one for each ideal
Description
  Text
    Every variable of the ring counts, so an ideal that has no power of some variable is not a table ideal. Nor is the
    whole ring.
  Example
    R = QQ[x,y];
    isTableIdeal ideal(x^4, y^7, x^2*y^3)
    isTableIdeal for a from 3 to 8 list ideal(x^a, y^7, x^2*y^3)
///

doc ///
Key
  tableVerdict
  (tableVerdict, Ideal)
  (tableVerdict, List)
Headline
  the verdict in words, with the reason if there is no table
Usage
  tableVerdict K
Inputs
  K:{Ideal,List}
Outputs
  :String
    or a list with one for each ideal
Description
  Example
    R = QQ[x,y];
    tableVerdict ideal(x^3, y^3, x*y)
Caveat
  If some variable has a name of several letters, or an index that is not made of numbers, then the words call the
  variables x_1, x_2 and so on, in the order of the ring.
///

doc ///
Key
  tablesOf
  (tablesOf, Ideal)
  (tablesOf, List)
Headline
  the tables of a table ideal, in normal form
Usage
  tablesOf K
Inputs
  K:{Ideal,List}
Outputs
  :List
    of pairs, each with the variables of a table's columns and its matrix; @TO null@ if there is no table
Description
  Text
    There is one table for each set of variables that the generators link. Its top row has the exponents of the pure
    powers.
  Example
    R = QQ[x,y,z,w];
    tablesOf ideal(x^9, y^5, z^7, x^6*y^2, x^4*y^2*z, w^3)
///

doc ///
Key
  hasWLP
  (hasWLP, Ideal)
  (hasWLP, List)
Headline
  whether the quotient by an Artinian monomial ideal has the weak Lefschetz property
Usage
  hasWLP K
Inputs
  K:{Ideal,List}
Outputs
  :Boolean
    or a list with one for each ideal
Description
  Text
    The answer is exact, and is for the characteristic of the ring. An ideal that is too large gives an error.
  Example
    R = QQ[x,y,z];
    hasWLP {ideal(x^3, y^3, z^3), ideal(x^3, y^3, z^3, x*y*z)}
    S = ZZ/3[x,y,z];
    hasWLP ideal(x^3, y^3, z^3)
///

doc ///
Key
  hasSLP
  (hasSLP, Ideal)
  (hasSLP, List)
Headline
  whether the quotient by an Artinian monomial ideal has the strong Lefschetz property
Usage
  hasSLP K
Inputs
  K:{Ideal,List}
Outputs
  :Boolean
    or a list with one for each ideal
Description
  Text
    The answer is exact, and is for the characteristic of the ring. An ideal that is too large gives an error.
  Example
    R = QQ[x,y];
    hasSLP ideal(x^2, y^2)
    S = ZZ/2[x,y];
    hasSLP ideal(x^2, y^2)
///

doc ///
Key
  failingPrimes
  (failingPrimes, Ideal)
  (failingPrimes, List)
Headline
  the characteristics in which each Lefschetz property fails
Usage
  failingPrimes K
Inputs
  K:{Ideal,List}
Outputs
  :HashTable
    or a list with one for each ideal
Description
  Text
    Under the keys "WLP" and "SLP" is a list of primes, or "all" for a property that fails in every characteristic.
    The characteristic of the ring makes no difference.
  Example
    R = QQ[x,y,z];
    failingPrimes ideal(x^10, y^10, z^10, x^3*y^3*z^3)
///

doc ///
Key
  pageLink
  (pageLink, Ideal)
  (pageLink, List)
  [pageLink, Site]
  Site
Headline
  a link that shows the derivation in a browser
Usage
  pageLink K
Inputs
  K:{Ideal,List}
  Site => String
    the address at which the page is hosted
Outputs
  :String
    or a list with one for each ideal
Description
  Text
    Without the option, the link leads to the page that {\tt scripts/serve} starts on your own computer. To change that
    for good, set "site" in the configuration of the package.
  Example
    R = QQ[x,y];
    pageLink(ideal(x^4, y^7, x^2*y^3), Site => "https://example.edu/table-ideals/")
///

TEST /// -- The initial ideal of a Gorenstein ideal is a table ideal, and Macaulay2's own ranks confirm the SLP.
R = QQ[y,x,z]
J = ideal(x^5, y^4 - x*z^3, z^6, x^4*y^2, y^2*z^3)
assert(rank (res J)_3 == 1)
K = ideal leadTerm J
assert(isTableIdeal K and hasSLP K)
A = R/J
c = max flatten last degrees basis A
l = sum gens A
scan(c // 2 + 1, i -> assert(hilbertFunction(c - i, A/ideal l^(c - 2*i)) == 0))
///

TEST /// -- The table of the paper's example, in the ring's own variables.
R = QQ[x_1..x_3, w]
K = monomialIdeal(x_1^9, x_2^5, x_3^7, x_1^6*x_2^2, x_1^4*x_2^2*x_3, w^3)
assert(tablesOf K === {({x_2, x_1, x_3}, matrix {{5, 9, 7}, {3, 3, 0}, {0, 2, 6}}), ({w}, matrix {{3}})})
assert(tableVerdict K == "a table ideal")
///

TEST /// -- (x^a, y^7, x^2 y^3) is a table ideal exactly when 7 = a + 3 or a = 7 + 2.
R = QQ[x,y]
assert(positions(isTableIdeal for a from 3 to 10 list ideal(x^a, y^7, 5*x^2*y^3), identity) == {1, 6})
assert(isTableIdeal {} == {})
assert(tablesOf {ideal(x^3, y^3, x*y), ideal 1_R} === {null, null})
assert(tableVerdict {ideal 1_R, ideal 0_R} == {"the whole ring", "not a table ideal: x has no pure power"})
assert match("colour 1 does not balance, 5 ≠ 4", tableVerdict ideal(x^5, y^7, x^2*y^3))
///

TEST /// -- Names that the program would not tell apart, or could not spell.
for names in {{getSymbol "x1", (getSymbol "x")_1}, {getSymbol "ab", getSymbol "ring2"}, {(getSymbol "p")_(1,2), (getSymbol "p")_(2,1)},
    {getSymbol "R", getSymbol "I"}, {(getSymbol "q")_{0}, getSymbol "t'"}} do (
    S := QQ(monoid names);
    assert(tablesOf ideal(S_0^7, S_1^4, S_0^3*S_1^2) === {({S_1, S_0}, matrix {{4, 7}, {2, 4}})}))
///

TEST /// -- The characteristic is that of the ring. The primes are those of Cook and Nagel, arXiv:1105.6062.
cubes = R -> ideal apply(gens R, v -> v^3)
assert(hasWLP apply({QQ[x,y,z], ZZ/3[x,y,z], (GF 9)[x,y,z], ZZ/5[x,y,z]}, cubes) == {true, false, false, true})
R = QQ[x,y,z]
assert((failingPrimes ideal(x^14, y^21, z^25, x^2*y^9*z^13))#"WLP" == {2, 3, 5, 11, 13, 19, 23, 29, 5011})
assert((failingPrimes ideal(x^3, y^3, z^3, x*y*z))#"SLP" == "all")
///

TEST /// -- What cannot be answered is an error, and never an answer.
isRefused = (f, I) -> try (f I; false) else true
R = QQ[x,y]
assert not isRefused(hasWLP, ideal(x^2, y^2))
assert isRefused(isTableIdeal, ideal(x^2 - y^2, x*y))
assert isRefused(isTableIdeal, {ideal(x^2, y^2), x})
assert isRefused(hasWLP, ideal x^2)
for S in {ZZ[x,y], QQ[x,y]/(x*y), QQ[x][y], QQ[x,y,SkewCommutative => true]} do assert isRefused(isTableIdeal, ideal vars S)
assert isRefused(hasSLP, ideal vars(QQ[x,y,Degrees => {1,2}]))
///

TEST ///
R = ZZ/3[x,y]
assert(pageLink(ideal(x^2, x*y), Site => "index.html") == "index.html#ideal=%28x%5E2,%20x%2Ay%29%20in%20ZZ/3%5Bx,y%5D")
assert(pageLink {ideal x} == {pageLink ideal x})
///
