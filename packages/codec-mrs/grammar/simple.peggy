// SimpleMRS, as ACE, the LKB and PyDelphin write it.
// include: grammar/shared/tokens.peggy

{{
  const featurePattern = /[^\s"<>[\]:]+(?=[ \t]*:)/y;
  const symbolPattern = /[^\s"<>[\]:]+(?![^\s"<>[\]])/y;
  const charactersPattern = /[^"\\]+/y;
  // An unknown word may bring any character, so only a span or white space ends a predicate.
  const predicatePattern = /(?!lbl:)[^\t-\r "][^\t-\r ]*?(?=<[-\d:#@ ]*>(?:[\s"]|lbl:)|[\t-\r ]|$)/iy;
  const numberPattern = /-?\d+/y;

  // Nearly all input is spelled one way. The rules named Usual… read that spelling in long tokens,
  // and leave everything else, errors included, to the general rules.
  const usualHeadPattern = /\[ [^\s"'<][^\s<]*<-?\d+:-?\d+>\s+LBL: h\d+\s+(?![\s[])/y;
  const usualArgumentPattern = /[A-Z][A-Z\d-]*: [a-z]\d+\s+/y;
  const usualConstraintPattern = /h\d+ qeq h\d+ (?=[h>])/y;
  const usualPropertiesPattern = /\[ [a-z](?: [A-Z.-]+: [\w+-]+){1,99} \]\s*/y;

  // Few callers ask for properties, so the usual ones stay text until then.
  function readProperties(mentions) {
    const properties = new Map();
    for (const [variable, list] of mentions) {
      if (properties.has(variable) || list.length === 0) continue;
      const pairs = typeof list === "string" && [...list.matchAll(/(\S+): (\S+)/g)];
      properties.set(variable, pairs ? pairs.map(([, name, value]) => ({ name, value })) : list);
    }
    return properties;
  }
}}

{
  const mentions = [];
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
        properties: () => readProperties(mentions),
        link: link ?? undefined,
        surface: surface ?? undefined,
      };
    }

Predication
  = head:(UsualHead / Head) args:Argument* "]" _ {
      head.arguments = args;
      return head;
    }

UsualHead "a predication"
  = head:$(&{ return token(usualHeadPattern); } .) {
      const open = head.indexOf("<");
      const colon = head.indexOf(":", open);
      const close = head.indexOf(">", colon);
      return {
        predicate: head.slice(2, open),
        label: head.slice(head.indexOf("h", close)).trimEnd(),
        arguments: undefined,
        link: { kind: "characters", from: +head.slice(open + 1, colon), to: +head.slice(colon + 1, close) },
        surface: undefined,
      };
    }

Head
  = OpenPredication predicate:Predicate link:Link? surface:String? "LBL"i Colon label:Variable {
      return { predicate, label, arguments: undefined, link: link ?? undefined, surface: surface ?? undefined };
    }

OpenPredication "a predication"
  = "[" _

Predicate "a predicate"
  = String
  / "'"? @$(&{ return token(predicatePattern); } .) _

Argument
  = UsualArgument
  / !"]" @GeneralArgument

UsualArgument "a role"
  = pair:$(&{ return token(usualArgumentPattern); } .) list:(!"[" / UsualProperties) {
      const colon = pair.indexOf(":");
      const value = pair.slice(colon + 2).trimEnd();
      if (list) mentions.push([value, list]);
      return { role: pair.slice(0, colon), value, constant: false };
    }

UsualProperties "properties"
  = $(&{ return token(usualPropertiesPattern); } .)

GeneralArgument
  = role:Role @(
      value:Variable { return { role, value, constant: false }; }
    / value:(String / Numeral) { return { role, value, constant: true }; }
  )

HandleConstraint
  = UsualConstraint
  / high:Variable relation:Relation low:Variable {
      return { high, relation: relation.toLowerCase(), low };
    }

UsualConstraint "a variable"
  = constraint:$(&{ return token(usualConstraintPattern); } .) {
      const space = constraint.indexOf(" ");
      return { high: constraint.slice(0, space), relation: "qeq", low: constraint.slice(space + 5, -1) };
    }

IndividualConstraint
  = left:Variable relation:Relation right:Variable { return { left, relation, right }; }

Variable
  = name:MrsVariable _ list:(UsualProperties / "[" _ Symbol? @Property* "]" _)? {
      if (list) mentions.push([name, list]);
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
