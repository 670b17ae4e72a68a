# `python -m mzcat.website` writes the Markdown, adds the constraints to `nav`, and runs MkDocs.
site_name: mzcat
site_description: The Global Constraint Catalogue as working MiniZinc
site_url: !ENV [MZCAT_SITE_URL, null]  # for sitemap.xml, which takes only whole addresses
docs_dir: build/site/docs
site_dir: output/site
strict: true
validation:
  links: {absolute_links: warn, anchors: warn, unrecognized_links: warn}
  nav: {omitted_files: warn}
not_in_nav: /definitions/

theme:
  name: material
  custom_dir: templates/site/theme
  font: false  # or it would come from another host
  logo: assets/logo.svg
  favicon: assets/logo.svg
  features: [navigation.prune, navigation.sections, content.code.copy]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: teal
      accent: teal
      toggle: {icon: material/weather-night, name: Switch to dark}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: teal
      accent: teal
      toggle: {icon: material/weather-sunny, name: Switch to light}
extra_css: [assets/site.css]
extra_javascript: [assets/page.js, assets/filter.js, assets/keywords.js, assets/keeping.js, assets/try-it.js]

plugins:
  - search:
      separator: '[\s,:;!=\[\]()"`/\-]+|\.(?!\d)'

markdown_extensions:
  - admonition
  - attr_list
  - md_in_html
  - tables
  - toc: {permalink: true, toc_depth: 3}
  - pymdownx.highlight
  - pymdownx.superfences
  - pymdownx.arithmatex: {generic: true, inline_syntax: [dollar], block_syntax: [dollar]}
  - mzcat.publish.website.math_extension:MathExtension

nav:
  - Home: index.md
  - Find:
      - All constraints: indexes/all.md
      - By family: indexes/families.md
      - By keyword: indexes/keywords.md
      - By category: indexes/categories.md
      - Time-series patterns: indexes/series.md
      - Shared definitions: indexes/definitions.md
  - Guides:
      - Nurse rostering: guides/rostering.md
      - Scheduling: guides/scheduling.md
      - Routing: guides/routing.md
      - Packing: guides/packing.md
      - Do two models agree?: guides/comparing.md
  - Manual:
      - Using the library:
          - Install and include: manual/install.md
          - Finding a constraint: manual/finding.md
          - Finding one from examples: manual/seeking.md
          - From standard globals: manual/standard.md
          - Enums, optionals and fixed data: manual/overloads.md
          - Time-series constraints: manual/time-series.md
          - Contexts and _strict: manual/contexts.md
          - Soft constraints: manual/violation.md
          - The mzcat command: manual/command.md
          - From Python: manual/python.md
          - Repairs: manual/repairs.md
          - Limits: manual/limits.md
      - How it works:
          - Determine and test: manual/method.md
          - Explanation rules: manual/explanations.md
          - How correctness is checked: manual/correctness.md
          - Benchmarks: manual/benchmarks.md
          - Strength: manual/strength.md
          - Architecture: manual/architecture.md
      - Writing an entry:
          - Your own entries: manual/own-entries.md
          - The entry format: manual/entry-format.md
      - Credits: manual/credits.md
