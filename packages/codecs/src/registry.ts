import { chain } from "@utool/codec-chain";
import { dmrsJson, dmrsPenman, dmrsSimple, dmrsXml } from "@utool/codec-dmrs";
import { domconOz, domconOzOutput } from "@utool/codec-domcon";
import { domgraphDot } from "@utool/codec-dot";
import { formulaJson, scopeOrder, scopeWords } from "@utool/codec-formula";
import { domgraphGxl, domgraphGxlOutput } from "@utool/codec-gxl";
import { holesemComsem } from "@utool/codec-holesem";
import { domgraphJson, domgraphJsonOutput } from "@utool/codec-json";
import { logicLatex, logicText, logicNltk, logicSmtlib, logicTptp } from "@utool/codec-logic";
import {
  mrsFormula,
  mrsIndexed,
  mrsJson,
  mrsJsonOutput,
  mrsSimpleOutput,
  mrsProlog,
  mrsScoped,
  mrsSimple,
  mrsXml,
} from "@utool/codec-mrs";
import { pluggingLkb, pluggingOz } from "@utool/codec-plugging";
import { domgraphSvg } from "@utool/codec-svg";
import { termOz, termProlog } from "@utool/codec-term";
import { domgraphTikz } from "@utool/codec-tikz";
import { domgraphUdraw } from "@utool/codec-udraw";
import { Registry } from "@utool/registry";

/** A new registry with all standard codecs. Further ones can be registered in it. */
export function standardRegistry(): Registry {
  return new Registry([
    chain,
    domconOz,
    domgraphGxl,
    domgraphJson,
    holesemComsem,
    dmrsSimple,
    dmrsXml,
    dmrsJson,
    dmrsPenman,
    mrsProlog,
    mrsXml,
    mrsJson,
    mrsSimple,
    mrsIndexed,
    domconOzOutput,
    domgraphGxlOutput,
    domgraphJsonOutput,
    domgraphDot,
    domgraphUdraw,
    domgraphSvg,
    domgraphTikz,
    pluggingOz,
    pluggingLkb,
    termOz,
    termProlog,
    mrsFormula,
    mrsScoped,
    mrsSimpleOutput,
    mrsJsonOutput,
    formulaJson,
    scopeOrder,
    scopeWords,
    logicTptp,
    logicSmtlib,
    logicNltk,
    logicLatex,
    logicText,
  ]);
}
