import type { NameUse } from "@tsbison/actions";
import { textOf } from "@tsbison/core";
import type { GrammarSymbol, SymbolId } from "@tsbison/grammar";
import { code, join, literal, local, partsOf, propertyKey, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import type { ModuleKind } from "../model.ts";
import { rewriteType } from "../rewrite/rewrite-code.ts";
import { shapeOfSymbol, type Shape, type Shapes } from "./shapes.ts";
import { treeType } from "./tree-names.ts";

/** A longer type gets a name, or tuples of tuples would double it at each level. */
const MOST_PARTS = 300;

/** Writes the types of a grammar with shorthand, as one module names them. */
export class ValueTypes {
  private readonly module: ModuleKind;
  private readonly shapes: Shapes;
  private readonly context: Context;
  /** A symbol that is being written has no members yet. */
  private readonly written = new Map<SymbolId, Code[] | undefined>();
  private readonly aliases = new Map<SymbolId, Code>();

  constructor(module: ModuleKind, shapes: Shapes, context: Context) {
    this.module = module;
    this.shapes = shapes;
    this.context = context;
  }

  ofSymbol(symbol: SymbolId): Code {
    return join(this.membersOfSymbol(symbol), " | ");
  }

  ofShapes(shapes: readonly Shape[], define?: SymbolId): Code {
    return join(this.members(shapes, define), " | ");
  }

  /** The types that got a name since they refer to themselves, or are long. Ask for these last. */
  declarations(): Code {
    return [...this.aliases].map(([id, type]) => code`\ntype ${this.aliasOf(id)} = ${type};\n`);
  }

  private membersOfSymbol(id: SymbolId): Code[] {
    const { written, aliases } = this;
    if (written.has(id)) {
      if (!written.get(id)) aliases.set(id, "");
      return written.get(id) ?? [this.aliasOf(id)];
    }
    const symbol = this.shapes.grammar.symbols[id];
    const union = symbol.isInferred && this.shapes.unions.get(id);
    if (union) return [treeType(union, this.module, this.context)];
    written.set(id, undefined);
    let members = this.shapes.isInferred(id)
      ? this.members([shapeOfSymbol(id)])
      : [this.declared(symbol)];
    if (aliases.has(id) || partsOf(members).length > MOST_PARTS) {
      aliases.set(id, join(members, " | "));
      members = [this.aliasOf(id)];
    }
    written.set(id, members);
    return members;
  }

  private declared({ id, valueType, form }: GrammarSymbol): Code {
    const { isTyped, tokenCount } = this.shapes.grammar;
    if (!valueType) return isTyped && id < tokenCount ? "string" : "any";
    const argument = ({ name, role }: NameUse): Code | undefined => {
      const symbol = role === "type" ? form?.arguments[form.parameters.indexOf(name)] : undefined;
      return symbol === undefined ? undefined : this.operand(shapeOfSymbol(symbol));
    };
    return rewriteType(valueType.type, this.module, this.context, argument);
  }

  private members(shapes: readonly Shape[], define?: SymbolId): Code[] {
    const all = this.shapes.membersOf(shapes, define);
    const hasList = all.some((shape) => shape.kind === "list" && shape.items.length > 0);
    const distinct = new Map<string, Code>();
    for (const shape of all) {
      if (hasList && shape.kind === "list" && shape.items.length === 0) continue;
      for (const member of this.write(shape)) distinct.set(keyOf(member), member);
    }
    if (distinct.has("any") || distinct.size === 0) return ["any"];
    if (distinct.delete("undefined")) distinct.set("undefined", "undefined");
    return [...distinct.values()];
  }

  private write(shape: Shape): Code[] {
    switch (shape.kind) {
      case "undefined":
        return ["undefined"];
      case "primitive":
        return [shape.name];
      case "string":
        return [literal(shape.text)];
      case "arithmetic": {
        const type = this.shapes.grammar.symbols[shape.symbol].valueType?.type;
        return [type && textOf(type) === "bigint" ? "bigint" : "number"];
      }
      case "record": {
        const members = shape.items.map(
          (item, at) => code`${propertyKey(shape.names[at])}: ${join(this.write(item), " | ")}`,
        );
        return [code`{ ${join(members, "; ")} }`];
      }
      case "node":
        return [treeType(shape.label, this.module, this.context)];
      case "symbol":
        return this.membersOfSymbol(shape.symbol);
      case "list":
        return [shape.items.length > 0 ? [this.operand(shape.items[0]), "[]"] : "never[]"];
      case "tuple":
        return [
          code`[${join(
            shape.items.map((item) => join(this.write(item), " | ")),
            ", ",
          )}]`,
        ];
    }
  }

  private operand(shape: Shape): Code {
    const members = this.write(shape);
    return members.length > 1 ? code`(${join(members, " | ")})` : members;
  }

  private aliasOf(id: SymbolId): Code {
    const { name, form } = this.shapes.grammar.symbols[id];
    return local(`YY_${(form?.rule ?? name).replace(/\W/g, "").slice(0, 40)}_${id}`);
  }
}

function keyOf(type: Code): string {
  return partsOf(type)
    .map((part) => ("text" in part ? part.text : "name" in part ? part.name : ""))
    .join("");
}
