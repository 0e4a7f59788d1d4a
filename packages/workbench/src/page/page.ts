import { unpackList, type ListId, type PageData } from "@tsbison/report";
import { ParserModel } from "./parser-model.ts";
import { ScannerModel } from "./scanner-model.ts";

/** The page's data, with the questions that the views ask of it. */
export interface Page {
  readonly parser?: ParserModel;
  readonly scanner?: ScannerModel;
}

/** Lists are unpacked when first read, so that a huge grammar opens as fast as a small one. */
export function openPage(data: PageData): Page {
  const unpacked = new Map<ListId, readonly number[]>();
  const list = <Member extends number>(id: ListId<Member>): readonly Member[] => {
    const numbers = unpacked.get(id) ?? unpackList(data.lists[id]);
    unpacked.set(id, numbers);
    return numbers as readonly Member[];
  };
  return {
    parser: data.parser && new ParserModel(data.parser, list),
    scanner: data.scanner && new ScannerModel(data.scanner, list),
  };
}
