import AdmZip from 'adm-zip';

export function npy(descr, shape, data, isByColumns = false) {
  const header =
    `{'descr': '${descr}', 'fortran_order': ${isByColumns ? 'True' : 'False'}, 'shape': (${shape}), }`.padEnd(118);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}`, 'latin1'), Buffer.from(data.buffer ?? data)]);
}

export function zip(members) {
  const archive = new AdmZip();
  for (const [name, content] of Object.entries(members)) {
    archive.addFile(name, Buffer.from(content)).header.time = new Date(2020, 0, 1);
  }
  return archive.toBuffer();
}

export function npz(arrays) {
  return zip(Object.fromEntries(Object.entries(arrays).map(([name, file]) => [`${name}.npy`, file])));
}

function columnLetters(column) {
  return (
    (column < 26 ? '' : String.fromCharCode(64 + Math.floor(column / 26))) + String.fromCharCode(65 + (column % 26))
  );
}

function sheetXml(rows) {
  const cellXml = (cell, reference) => {
    if (cell === '') return '';
    if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
    return `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  };
  const rowXml = (cells, row) => cells.map((cell, column) => cellXml(cell, columnLetters(column) + row)).join('');
  return `<sheetData>${rows.map((cells, row) => `<row r="${row + 1}">${rowXml(cells, row + 1)}</row>`).join('')}</sheetData>`;
}

/** The files of an .xlsx. Each sheet is rows of cells, or its own XML. `parts` may have sharedStrings and styles. */
export function workbookMembers(sheets, parts = {}) {
  const names = Object.keys(sheets);
  const link = (id, type) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${id}.xml"/>`;
  const links = [
    ...names.map((_, at) => link(`sheet${at}`, 'worksheet')),
    ...Object.keys(parts).map((type) => link(type, type)),
  ];
  const contents = Object.values(sheets).map((sheet, at) => [
    `sheet${at}`,
    `<worksheet>${Array.isArray(sheet) ? sheetXml(sheet) : sheet}</worksheet>`,
  ]);
  return {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="sheet${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    ...Object.fromEntries([...contents, ...Object.entries(parts)].map(([name, xml]) => [`xl/${name}.xml`, xml])),
  };
}

export function workbook(sheets, parts) {
  return zip(workbookMembers(sheets, parts));
}

export const FORM_TYPE = 'multipart/form-data; boundary=edge';

/** A field is [name, content], and a file has its file name too. */
export function form(...fields) {
  const parts = fields.flatMap(([name, content, filename]) => [
    `--edge\r\nContent-Disposition: form-data; name="${name}"${filename === undefined ? '' : `; filename="${filename}"`}\r\n\r\n`,
    content,
    '\r\n',
  ]);
  return Buffer.concat([...parts, '--edge--\r\n'].map((part) => Buffer.from(part)));
}

/** The files of scipy.sparse.save_npz. `places` has its integer arrays, by name. */
export function sparseMembers(format, shape, places, values) {
  const integers = (list) => npy('<i4', [list.length, ''], Int32Array.from(list));
  return {
    ...Object.fromEntries(Object.entries({ ...places, shape }).map(([name, list]) => [`${name}.npy`, integers(list)])),
    'format.npy': npy('|S3', [], [...Buffer.from(format)]),
    'data.npy': npy('<f8', [values.length, ''], Float64Array.from(values)),
  };
}

export function sparse(...parts) {
  return zip(sparseMembers(...parts));
}
