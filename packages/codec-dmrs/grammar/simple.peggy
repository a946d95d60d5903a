// SimpleDMRS, as PyDelphin writes it.
// include: grammar/shared/tokens.peggy
// include: ../syntax/grammar/shared/span.peggy

Dmrs
  = _ "dmrs" _ ([^ \t\n{}]+ _)? "{" _ head:Head? statements:(Node / Link)* "}" _ {
      return {
        ...head,
        nodes: statements.filter((each) => "id" in each),
        links: statements.filter((each) => "post" in each),
      };
    }

Head
  = "[" _ span:(@Span _)? surface:(Sentence / String)? properties:Property* "]" _ {
      const unknown = properties.find(({ name }) => !/^(?:top|index|xarg)$/i.test(name));
      if (unknown) error(`expected top or index but "${unknown.name}" found`);
      const named = (wanted) => properties.find(({ name }) => name.toLowerCase() === wanted)?.value;
      return { top: named("top"), index: named("index"), span: span ?? undefined, surface: surface ?? undefined };
    }

// PyDelphin escapes nothing in a sentence, so only the rest of the head shows where one with quotes ends.
Sentence "a string"
  = @String &HeadEnd
  / '"' @$(!('"' _ HeadEnd) [^\n])* '"' _

HeadEnd
  = Property* "]" _ ([0-9]+ _ [[:] / "}")

Node
  = id:Id "[" _ predicate:Predicate span:(@Span _)? constant:("(" _ @String ")" _)?
    sort:(@Symbol !"=")? properties:Property* "]" _ ";" _ {
      if (sort) properties.push({ name: "cvarsort", value: sort });
      return { id, predicate, constant: constant ?? undefined, properties, span: span ?? undefined, offset: offset() };
    }

Link
  = from:Id ":" _ role:Symbol? "/" _ post:Post ("->" / "--") _ to:Id ";" _ {
      return { from, to, role: role ?? "", post, offset: offset() };
    }

// An unknown word may bring any character.
Predicate "a predicate"
  = String
  / !CurlyQuote @$(!(Span / '("' / "(" CurlyQuote / "]" _ ";" / PasteMark) [^ \t\n])+ _

Property
  = name:Symbol "=" _ value:Symbol { return { name, value }; }

Id "a node id"
  = @$[0-9]+ _

Post "EQ, NEQ, H or HEQ"
  = @$[A-Za-z]+ _

Symbol "a name"
  = @$(!(PasteMark / CurlyQuote) [^ \t\n"()/:;<=>[\]{}])+ _

AfterString
  = _ ([)\]] / Span / '("' / Symbol ("=" / "]" / Symbol "="))
