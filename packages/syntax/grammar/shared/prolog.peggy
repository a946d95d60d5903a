// The tokens of Prolog, for other grammars to include.

// Layout: white space and both kinds of comment.
_ "white space"
  = ([ \t-\r]+ / "%" [^\n]* / "/*" (!"*/" .)* "*/")*

// The end of a clause, with its optional full stop.
ClauseEnd
  = _ ("." _)?

// Each rule for an atom or a variable gives its name, without quotes or escapes.
Atom "an atom"
  = BareAtom
  / QuotedAtom

BareAtom
  = $(([a-z] / [\p{Ll}\p{Lo}]u) NameTail)

Variable "a variable"
  = $(([A-Z_] / [\p{Lu}\p{Lt}]u) NameTail)

NameTail
  = ([A-Za-z0-9_]+ / [\p{L}\p{M}\p{N}]u)*

QuotedAtom
  = "'" parts:($[^'\\]+ / "''" { return "'"; } / Escape)* "'" { return parts.join(""); }

Escape
  = "\\x" digits:$[0-9A-Fa-f]|1..6| "\\" &{ return parseInt(digits, 16) <= 0x10ffff; } {
      return String.fromCodePoint(parseInt(digits, 16));
    }
  / "\\\n" { return ""; }
  / "\\" char:. { return { n: "\n", r: "\r", t: "\t" }[char] ?? char; }
