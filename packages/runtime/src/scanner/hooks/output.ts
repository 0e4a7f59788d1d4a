import { yyuses } from "../../features.ts";
import { yybytesOf } from "../../shared/bytes.ts";
import { yyhost, type YYHost } from "../../shared/host.ts";
import { yystdout } from "../input/files.ts";
import type { YYMatch } from "../match.ts";
import type { Output, YYOwner } from "../types.ts";

/** `yyout` and `ECHO`. */
export class YYOutput {
  readonly owner: YYOwner & { readonly match: YYMatch };
  /** Text that plain `ECHO` rules matched, written in one piece before anything else happens. */
  gathered: string = "";
  decoder: InstanceType<YYHost["TextDecoder"]> | undefined = undefined;

  constructor(owner: YYOwner & { readonly match: YYMatch }) {
    this.owner = owner;
  }

  get yyout(): Output {
    return this.owner.options.yyout ?? yystdout;
  }

  set yyout(yyout: Output) {
    this.owner.options = { ...this.owner.options, yyout };
  }

  echo(text: string = this.owner.match.text()): void {
    if (yyuses.bytes) {
      if (this.yyout === yystdout && yyhost.process) return yystdout.write(yybytesOf(text));
      this.decoder ??= new yyhost.TextDecoder("utf-8", { ignoreBOM: true });
      text = this.decoder.decode(yybytesOf(text), { stream: true });
    }
    this.yyout.write(text);
  }

  gather(text: string): void {
    this.gathered += text;
    if (this.gathered.length > 8192) this.flush();
  }

  flush(): void {
    const text = this.gathered;
    this.gathered = "";
    if (text) this.echo(text);
  }
}
