// A dominance constraint as an Oz list. Oz shares its comments and bare atoms with Prolog.
// include: ../syntax/grammar/shared/prolog.peggy

Constraint
  = _ "[" _ @(@(Labelling / Dominance) _)* "]" _

Labelling
  = "label" _ "(" _ node:OzAtom _ label:OzAtom _ children:Children? ")" {
      return { node, label, children: children ?? [], offset: offset() };
    }

Children
  = "(" _ @(@OzAtom _)+ ")" _

Dominance
  = "dom" _ "(" _ source:OzAtom _ target:OzAtom _ ")" { return { source, target }; }

OzAtom "an atom"
  = BareAtom
  / "'" parts:($[^'\\]+ / "\\" @OzEscape)* "'" { return parts.join(""); }
  / "'" { error("expected a closing quote for the atom that starts here"); }

// An unknown escape keeps its backslash, as in Java Utool.
OzEscape
  = digits:([xX] @$[0-9A-Fa-f]|2| / "u" @$[0-9A-Fa-f]|4|) {
      return String.fromCharCode(parseInt(digits, 16));
    }
  / ['\\]
  / char:. { return { n: "\n", r: "\r", t: "\t" }[char] ?? `\\${char}`; }
