// A graph in PENMAN notation. Node alone is recursive.
// include: grammar/shared/tokens.peggy
// include: ../syntax/grammar/shared/span.peggy

{
  let depth = 0;
}

Graph
  = _ @Node

Node
  = Open id:Symbol "/" _ concept:(String / Concept) Alignment?
    edges:(
      Lnk '"' span:Span '"' _ { return { role: "lnk", target: "", span: span ?? undefined, offset: offset() }; }
    / role:Role target:(Node / @(String / Symbol) Alignment?) { return { role, target, offset: offset() }; }
    )* ")" _ {
      depth--;
      return { id, concept, edges, offset: offset() };
    }

Open
  = "(" &{ return options.checkDepth(++depth, offset() - 1); } _

// The predicate of an unknown word has a slash, and may have more, and brackets too.
Concept "a predicate"
  = @$("_" (!"_u_unknown" [^ \t\n])* "_u_unknown" "_rel"?) &[ \t\n)~] _
  / !(CurlyQuote / ":") @$(!(PasteMark / "~" AlignmentTail) [^ \t\n()])+ _

Lnk "a role"
  = ":lnk"i _

Role "a role"
  = ":" @Symbol Alignment?

Symbol "a name"
  = @$(!(PasteMark / CurlyQuote) [^ \t\n"()/:~])+ _

Alignment "an alignment"
  = "~" AlignmentTail _

AlignmentTail
  = ([a-z] "."?)? [0-9]+ ("," [0-9]+)*

AfterString
  = _ [:)~]
