// MRS as a Prolog term, as the LKB and PyDelphin write it.
// include: grammar/shared/tokens.peggy
// include: ../syntax/grammar/shared/prolog.peggy

{{
  const plainPattern = /'[^'\\]*'(?=[,)])/y;
  const usualArgumentPattern = /attrval\('[A-Z][A-Z\d-]*',[a-z]\d+\)/y;
  // PyDelphin escapes nothing, so its quoted text is known only by what follows it.
  const unescapedPattern = /'(?:(?!attrval\(|rel\()[^\n]){0,9999}?'(?=\s*(?:\)\s*[,\]]|,\s*h\d))/y;
}}

Mrs
  = _ "psoa" Open top:OptionalVariable Comma index:(@OptionalVariable Comma)?
    "[" __ predications:Predication|.., Comma| "]" __
    before:Icons? handleConstraints:Hcons after:Icons? ")" ClauseEnd {
      return {
        top,
        index: index ?? undefined,
        predications,
        handleConstraints: handleConstraints.map(([relation, high, low]) => ({ high, relation: relation.toLowerCase(), low })),
        individualConstraints: [...(before ?? []), ...(after ?? [])].map(([relation, left, right]) => ({ left, relation, right })),
        properties: () => new Map(),
        link: undefined,
        surface: undefined,
      };
    }

Predication
  = "rel" Open predicate:Text Comma label:MrsVariable __ Comma
    "[" __ args:Argument|.., Comma| "]" __ Close {
      return { predicate, label, arguments: args, link: undefined, surface: undefined };
    }

Argument
  = UsualArgument
  / "attrval" Open role:Role Comma @(
      value:MrsVariable __ { return { role, value, constant: false }; }
    / !(Variable &{ return role !== "CARG"; }) value:Text { return { role, value, constant: true }; }
  ) Close

// Nearly all arguments are spelled one way, which is read as one token.
UsualArgument "an argument"
  = term:$(&{ return token(usualArgumentPattern); } .) __ {
      const quote = term.lastIndexOf("'");
      return { role: term.slice("attrval('".length, quote), value: term.slice(quote + 2, -1), constant: false };
    }

Hcons
  = Comma "hcons" Open @Constraints Close

Icons
  = Comma "icons" Open "[" __ all:(Relation Open OptionalVariable Comma OptionalVariable Close)|.., Comma| "]" __ Close {
      return all.map(([relation, , left, , right]) => [relation, left, right]).filter(([, left, right]) => left && right);
    }

Constraints
  = "[" __ @Constraint|.., Comma| "]" __

Constraint
  = @Relation Open @MrsVariable __ Comma @MrsVariable __ Close

Relation "a relation"
  = $(BareAtom ("-" BareAtom)*)
  / QuotedAtom

// Where there is no top or index, PyDelphin writes None and the LKB nil.
OptionalVariable
  = @MrsVariable __
  / (Variable / "nil") __ {}

Role "a role"
  = name:(Plain / @Atom __) { return name.replace(/\p{Cf}/gu, "").toUpperCase(); }

Text "an atom"
  = Plain
  / @Atom __ &[,)]
  / quoted:$(&{ return token(unescapedPattern); } .) __ { return quoted.slice(1, -1); }
  / '"' @$[^"]* '"' __
  / @Variable __ &")"
  / @$("-"? [0-9]+ ("." [0-9]+)?) __

Plain
  = quoted:$(&{ return token(plainPattern); } .) { return quoted.slice(1, -1); }

Open
  = __ "(" __ {}

Close
  = ")" __ {}

Comma
  = "," __ {}

// Layout, after a quick test for the usual case that there is none.
__
  = &{ return input[offset()] > "%" && input[offset()] !== "/"; }
  / _
