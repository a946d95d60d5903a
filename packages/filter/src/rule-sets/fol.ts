import type { RuleSetParts } from "./parts.js";

export const fol: RuleSetParts = {
  title: "Rules for first-order formulas, as Hole Semantics builds them",

  logicalEquivalences: `
// A restricted quantifier spans two nodes: some(V, and(R, B)) or all(V, imp(R, B)).
// Existentials commute, and so do universals.
some#1(V, and#1(X, some#2(W, and#2(Y, Z)))) = some#2(W, and#2(Y, some#1(V, and#1(X, Z))))
all#1(V, imp#1(X, all#2(W, imp#2(Y, Z)))) = all#2(W, imp#2(Y, all#1(V, imp#1(X, Z))))
some#1(V, some#2(W, X)) = some#2(W, some#1(V, X))
all#1(V, all#2(W, X)) = all#2(W, all#1(V, X))
// An existential may leave the restriction of another, also from beside a noun N.
some#1(V, and#1(some#2(W, and#2(X, Y)), Z)) => some#2(W, and#2(X, some#1(V, and#1(Y, Z))))
some#1(V, and#1(and#3(N, some#2(W, and#2(X, Y))), Z))
  => some#2(W, and#2(X, some#1(V, and#1(and#3(N, Y), Z))))
`,

  logicalWeakening: `
// + marks where a weaker part makes a weaker whole, - where a stronger part does, 0 the rest.
start annotation: +
neutral annotation: 0
+: some(0, +)
-: some(0, -)
+: all(0, +)
-: all(0, -)
+: and(+, +)
-: and(-, -)
+: or(+, +)
-: or(-, -)
+: imp(-, +)
-: imp(+, -)
+: not(-)
-: not(+)

// One witness for all cases is more than a witness for each.
[+] some(V, and(X, all(W, imp(Y, Z)))) -> all(W, imp(Y, some(V, and(X, Z))))
[-] all(W, imp(Y, some(V, and(X, Z)))) -> some(V, and(X, all(W, imp(Y, Z))))
[+] some(V, all(W, X)) -> all(W, some(V, X))
[-] all(W, some(V, X)) -> some(V, all(W, X))
// The same for a universal in the restriction.
[+] some(V, and(all(W, imp(X, Y)), Z)) -> all(W, imp(X, some(V, and(Y, Z))))
[-] all(W, imp(X, some(V, and(Y, Z)))) -> some(V, and(all(W, imp(X, Y)), Z))
[+] some(V, and#1(and#2(N, all(W, imp(X, Y))), Z)) -> all(W, imp(X, some(V, and#1(and#2(N, Y), Z))))
[-] all(W, imp(X, some(V, and#1(and#2(N, Y), Z)))) -> some(V, and#1(and#2(N, all(W, imp(X, Y))), Z))
`,
};
