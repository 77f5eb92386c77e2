import * as check from '../../binding/runtime/checks';
import { attached, type Handle } from '../../binding/runtime/handles';

type Formatter = (value: number) => string;

/** Plain text with a printf conversion such as `%.1f`, or a function that gives the text for a value. */
export type NumberFormat = string | Formatter;

interface FormatAccess<Owner> {
  site: string;
  /** Between plain text and what the part that shows it reads. */
  text: { toC(text: string, site: string): string; toClass(stored: string): string };
  getString(owner: Owner): string | null;
  setString(owner: Owner, format: string): void;
  setFunction(owner: Owner, format: Formatter | null): void;
}

/** One property over a widget's two ways to set a format. Null shows nothing. */
export function numberFormatProperty<Owner extends Handle>(access: FormatAccess<Owner>) {
  const { site, text } = access;
  const chosen = attached((): { formatter?: Formatter | null } => ({}));
  return {
    get(owner: Owner): NumberFormat | null {
      const [stored, { formatter }] = [access.getString(owner), chosen(owner)];
      return formatter === undefined ? stored && text.toClass(stored) : formatter;
    },

    set(owner: Owner, format: NumberFormat | null): void {
      if (typeof format === 'string') access.setString(owner, text.toC(format, site));
      else if (typeof format === 'function')
        access.setFunction(owner, (value) => text.toC(format(value), site));
      else if (format === null) access.setFunction(owner, null);
      else check.wrongType(format, 'a string, a function or null', site, 'the format');
      chosen(owner).formatter = typeof format === 'string' ? undefined : format;
    },
  };
}
