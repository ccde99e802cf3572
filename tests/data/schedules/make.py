"""Writes the workbooks of formats that the tests cannot. Needs xlwt; run it in this folder."""

import struct
import zipfile

import xlwt


def write_xls():
    book = xlwt.Workbook()
    old = book.add_sheet("Old")
    old.write(0, 0, "live")
    old.write(1, 0, 1)
    old.visibility = 1
    sheet = book.add_sheet("Beams")
    sheet.write_merge(0, 0, 1, 2, "spans")
    rows = [
        ["id", None, None, "live", "loss (%)"],
        ["B1", 4, 10, 30, 0],
        ["B2", 4, 4, 9, None],
        ["B3", 4, 4, xlwt.Formula("20*3"), 0],
    ]
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if cell is not None:
                sheet.write(row, column, cell)
    sheet.write(2, 4, 0.3, xlwt.easyxf(num_format_str="0%"))
    book.save("levels.xls")


def record(kind, body=b""):
    """A record of [MS-XLSB] with a body of under 128 bytes."""
    head = [kind] if kind < 128 else [kind & 127 | 128, kind >> 7]
    return bytes([*head, len(body)]) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb_sheet(rows):
    part = record(0x81) + record(0x94, struct.pack("<4I", 0, 1, 0, 3)) + record(0x91)
    for row, cells in enumerate(rows):
        part += record(0, struct.pack("<I", row) + bytes(13))
        for column, cell in enumerate(cells):
            place = struct.pack("<II", column, 0)
            if isinstance(cell, str):
                part += record(6, place + wide(cell))
            else:
                part += record(5, place + struct.pack("<d", cell))
    return part + record(0x92) + record(0x82)


def write_xlsb():
    parts = {
        "Chart": ("chartsheets/sheet1.bin", record(0x81) + record(0x82)),
        "Beams": ("worksheets/sheet1.bin", xlsb_sheet([["id", "spans", "live"], ["B1", "4; 10", 30]])),
    }
    workbook = record(0x83) + record(0x8F)
    links = ""
    with zipfile.ZipFile("with_chart.xlsb", "w") as archive:
        for number, (name, (path, contents)) in enumerate(parts.items(), 1):
            workbook += record(0x9C, struct.pack("<II", 0, number) + wide(f"r{number}") + wide(name))
            links += f'<Relationship Id="r{number}" Target="{path}"/>'
            archive.writestr(f"xl/{path}", contents)
        archive.writestr("xl/workbook.bin", workbook + record(0x90) + record(0x84))
        archive.writestr("xl/_rels/workbook.bin.rels", f"<Relationships>{links}</Relationships>")


write_xls()
write_xlsb()
