// SimpleMRS, as ACE, the LKB and PyDelphin write it.
// include: grammar/shared/tokens.peggy
// include: ../syntax/grammar/shared/span.peggy

{{
  // An invisible character in a name is a syntax error, which has the text cleaned.
  const bareName = String.raw`(?:[^\s"<>[\]:\x1b\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069]|[\u200c\u200d](?<![\0-\x7f].))+`;
  const featurePattern = new RegExp(String.raw`${bareName}(?=[ \t]*:)`, "y");
  const symbolPattern = new RegExp(String.raw`${bareName}(?![^\s"<>[\]])`, "y");
  const charactersPattern = /[^"\\]+/y;
  // An unknown word may bring any character, so only a span or white space ends a predicate. What
  // pasting leaves in one is a syntax error, which has the text cleaned.
  const predicatePattern = /(?!lbl:|[\s"“”„\u200c-\u200f]|&(?:quot|nbsp|#\d+);)(?:(?![⟨\u2329\u3008‹]-?\d+:)[^\t-\r \x1b\xad\u200b\u2060\ufeff])+?(?<![\s\u200e\u200f])(?=<[-\d:#@ ]*>(?:[\s"]|lbl:)|[\t-\r ]|$)/iy;
  const bareConstantPattern = /(?![“”„‘’]|&\w+;|&#|[ehipux]\d+\b)[^\s"<>[\]\x1b\xad\u200b\u2060\ufeff]+(?<!:)(?![^\s[\]])/y;
  // ACE escapes no quotes, so such a string is known only by what follows it.
  const unescapedPattern = /"(?:(?!\s[A-Z][\w-]*:\s)[^\n]){0,9999}?"(?=\s+[A-Z][\w-]*:\s|\s*\])/y;
  const commentPattern = /[;#%](?<=\n[ \t]*.).*/y;
  const variableRole = /^(?:ARG\d*|RSTR|BODY|LBL|[LR]-(?:INDEX|HNDL))$/;
}}

{
  const properties = new Map();
  const part = (name, value) => ({ name, value, start: offset() });
}

Mrs
  = _ "[" _ link:Link? surface:Text? parts:Part+ "]" _ {
      const mrs = {
        top: undefined,
        index: undefined,
        predications: [],
        handleConstraints: [],
        individualConstraints: [],
        properties: () => properties,
        link: link ?? undefined,
        surface: surface ?? undefined,
      };
      parts.forEach(({ name, value, start }, position) => {
        if (parts.findIndex((other) => other.name === name) < position) {
          error("this part of the MRS is given twice", { start: { offset: start } });
        }
        if (name in mrs) mrs[name] = value;
      });
      return mrs;
    }

// XARG, GTOP and the LKB's VCS have no bearing on scope, and are passed over.
Part
  = ("LTOP"i / "TOP"i) Colon value:Variable { return part("top", value); }
  / "INDEX"i Colon value:Variable { return part("index", value); }
  / "RELS"i OpenList value:Predication* ">" _ { return part("predications", value); }
  / "HCONS"i OpenList value:HandleConstraint* ">" _ { return part("handleConstraints", value); }
  / "ICONS"i OpenList value:IndividualConstraint* ">" _ { return part("individualConstraints", value.flat()); }
  / name:("XARG"i / "GTOP"i) Colon Variable { return part(name); }
  / "VCS"i OpenList IndividualConstraint* ">" _ { return part("vcs"); }

OpenList
  = Colon "<" _

Predication
  = OpenPredication predicate:Predicate link:Link? surface:Text?
    before:Argument* "LBL"i Colon label:Variable after:Argument* "]" _ Comma? {
      return { predicate, label, arguments: [...before, ...after], link: link ?? undefined, surface: surface ?? undefined };
    }

OpenPredication "a predication"
  = "[" _

Predicate "a predicate"
  = String
  / "'"? @$(&{ return token(predicatePattern); } .) _

Argument
  = !("LBL"i Colon) role:Role @(
      &{ return role !== "CARG"; } value:Variable { return { role, value, constant: false }; }
    / value:(Text / &{ return !variableRole.test(role); } @BareConstant / Numeral) {
        return { role, value, constant: true };
      }
    / value:Variable { return { role, value, constant: false }; }
  )

BareConstant "a string"
  = "'"? @$(&{ return token(bareConstantPattern); } .) _

HandleConstraint
  = high:Variable relation:(Relation / Qeq) low:Variable Comma? {
      return { high, relation: relation.toLowerCase(), low };
    }

// As papers print it.
Qeq "a relation"
  = "=" "_"? _ ("q"i / "𝑞") _ { return "qeq"; }

Comma "a comma"
  = "," _

IndividualConstraint
  = left:Variable relation:Relation right:Variable Comma? { return { left, relation, right }; }
  / (Variable / Nil) Relation (Variable / Nil) Comma? { return []; }

// The LKB writes this where it finds no variable. Such a constraint says nothing.
Nil "a variable"
  = "nil"i ![^ \t\n>,] _

Variable
  = name:MrsVariable _ list:("[" _ Symbol? @Property* "]" _)? {
      if (list?.length > 0 && !properties.has(name)) properties.set(name, list);
      return name;
    }

Property
  = name:PropertyName value:(Symbol / String) { return { name, value }; }

Link
  = @Span _

// A constant or a surface string, which a role or the closing bracket must follow.
Text
  = @String &(Feature / "]")
  / quoted:Unescaped _ { return quoted.slice(1, -1); }
  / String

Unescaped "a string"
  = $(&{ return token(unescapedPattern); } .)

String
  = Quote parts:(Characters / Escape)* '"' _ { return parts.join(""); }

Quote "a string"
  = '"'

Characters "text"
  = $(&{ return token(charactersPattern); } .)

Escape "text"
  = "\\" @["'\\]
  / "\\"

Role "a role"
  = name:Feature { return name.toUpperCase(); }

PropertyName "a property"
  = Feature

Feature
  = @$(&{ return token(featurePattern); } .) Colon

Relation "a relation"
  = !"=" @Symbol

Symbol "a name"
  = @$(&{ return token(symbolPattern); } .) _

Numeral "a string"
  = @$Integer _

Colon
  = _ ":" _ {}

// White space and comment lines.
_
  = &{
      for (;;) {
        const code = input.charCodeAt(peg$currPos);
        const mayBeComment = code === 0x23 || code === 0x25 || code === 0x3b;
        // An escape character starts a colour code.
        if (code <= 0x20 ? code === 0x1b : !(mayBeComment && token(commentPattern))) return true;
        peg$currPos++;
      }
    }
