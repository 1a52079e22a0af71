import { strToU8, zipSync } from 'fflate';

type Cell = string | number | { xml: string };

function sheetXml(rows: Cell[][], strings: string[]): string {
  const cell = (value: Cell, column: number, row: number) => {
    const reference = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (typeof value === 'object') return `<c ${reference} ${value.xml}</c>`;
    if (typeof value === 'number') return `<c ${reference}><v>${value}</v></c>`;
    return value === '' ? '' : `<c ${reference} t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const body = rows.map((cells, row) => `<row r="${row + 1}">${cells.map((v, k) => cell(v, k, row)).join('')}</row>`);
  return `<?xml version="1.0"?><worksheet><sheetData>${body.join('')}</sheetData></worksheet>`;
}

/** The parts of a workbook with these sheets, laid out as Excel does. */
export function workbookParts(sheets: Record<string, Cell[][]>): Record<string, Uint8Array> {
  const strings: string[] = [];
  const each = (make: (name: string, number: number) => string) =>
    Object.keys(sheets)
      .map((name, k) => make(name, k + 1))
      .join('');
  const parts: Record<string, string> = {
    'xl/workbook.xml': `<workbook><sheets>${each((name, k) => `<sheet name="${name}" r:id="rId${k}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="a/sharedStrings" Target="sharedStrings.xml"/>${each(
      (_, k) => `<Relationship Id="rId${k}" Type="a/worksheet" Target="worksheets/sheet${k}.xml"/>`,
    )}</Relationships>`,
  };
  for (const [k, rows] of Object.values(sheets).entries()) {
    parts[`xl/worksheets/sheet${k + 1}.xml`] = sheetXml(rows, strings);
  }
  const items = strings.map((text) => `<si><t>${text.replaceAll('&', '&amp;')}</t></si>`);
  parts['xl/sharedStrings.xml'] = `<sst>${items.join('')}</sst>`;
  return Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]));
}

export function workbook(sheets: Record<string, Cell[][]>): Uint8Array {
  return zipSync(workbookParts(sheets));
}
