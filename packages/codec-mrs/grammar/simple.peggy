// SimpleMRS, as ACE, the LKB and PyDelphin write it.
// include: grammar/shared/tokens.peggy

{{
  const featurePattern = /[^\s"<>[\]:]+(?=[ \t]*:)/y;
  const symbolPattern = /[^\s"<>[\]:]+(?![^\s"<>[\]])/y;
  const charactersPattern = /[^"\\]+/y;
  // An unknown word may bring any character, so only a span or white space ends a predicate.
  const predicatePattern = /(?!lbl:)[^\t-\r "][^\t-\r ]*?(?=<[-\d:#@ ]*>(?:[\s"]|lbl:)|[\t-\r ]|$)/iy;
  const numberPattern = /-?\d+/y;
}}

{
  const properties = new Map();
}

Mrs
  = _ "[" _ link:Link? surface:String?
    top:(("LTOP"i / "TOP"i) Colon @Variable)?
    index:("INDEX"i Colon @Variable)?
    ("XARG"i Colon Variable)?
    "RELS"i Colon "<" _ predications:Predication* ">" _
    handleConstraints:("HCONS"i Colon "<" _ @HandleConstraint* ">" _)?
    individualConstraints:("ICONS"i Colon "<" _ @IndividualConstraint* ">" _)?
    "]" _ {
      return {
        top: top ?? undefined,
        index: index ?? undefined,
        predications,
        handleConstraints: handleConstraints ?? [],
        individualConstraints: individualConstraints ?? [],
        properties,
        link: link ?? undefined,
        surface: surface ?? undefined,
      };
    }

Predication
  = "[" _ predicate:Predicate link:Link? surface:String?
    "LBL"i Colon label:Variable args:Argument* "]" _ {
      return {
        predicate,
        label,
        arguments: args,
        link: link ?? undefined,
        surface: surface ?? undefined,
      };
    }

Predicate "a predicate"
  = String
  / "'"? @$(&{ return token(predicatePattern); } .) _

Argument
  = role:Role @(
      value:Variable { return { role, value, constant: false }; }
    / value:(String / Numeral) { return { role, value, constant: true }; }
  )

HandleConstraint
  = high:Variable relation:Relation low:Variable {
      return { high, relation: relation.toLowerCase(), low };
    }

IndividualConstraint
  = left:Variable relation:Relation right:Variable { return { left, relation, right }; }

Variable
  = name:MrsVariable _ list:("[" _ Symbol? @Property* "]" _)? {
      if (list?.length && !properties.has(name)) properties.set(name, list);
      return name;
    }

Property
  = name:PropertyName value:(Symbol / String) { return { name, value }; }

Link
  = "<" @(
      from:Number ":" to:Number { return { kind: "characters", from, to }; }
    / from:Number "#" to:Number { return { kind: "vertices", from, to }; }
    / "@" edge:Number { return { kind: "edge", edge }; }
    / tokens:Number|1.., " "+| { return { kind: "tokens", tokens }; }
    / "" { return null; }
  ) ">" _

String
  = Quote parts:(Characters / Escape)* '"' _ { return parts.join(""); }

Quote "a string"
  = '"'

Characters "text"
  = $(&{ return token(charactersPattern); } .)

Escape "text"
  = "\\" @["\\]
  / "\\"

Role "a role"
  = name:Feature { return name.toUpperCase(); }

PropertyName "a property"
  = Feature

Feature
  = @$(&{ return token(featurePattern); } .) Colon

Relation "a relation"
  = Symbol

Symbol "a name"
  = @$(&{ return token(symbolPattern); } .) _

Numeral "a string"
  = @$Number _

Number "a number"
  = digits:$(&{ return token(numberPattern); } .) { return Number(digits); }

Colon
  = _ ":" _ {}

_
  = &{
      while (input.charCodeAt(peg$currPos) <= 32) peg$currPos++;
      return true;
    }
