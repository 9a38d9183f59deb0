title: The Settlement of Soils
author: the authors of the Soil Settlement Workbook
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [".*", "**/.*", _build, benchmarks, docs, geolib, node_modules, tests, tools]

execute:
  execute_notebooks: force
  timeout: 300
  stderr_output: error

parse:
  myst_enable_extensions: [colon_fence, deflist, dollarmath]

html:
  home_page_in_navbar: true

sphinx:
  extra_extensions: [sphinx-mathjax-offline]
  local_extensions:
    workbook: book/extensions
    gallery: book/extensions
    api: book/extensions
    landing: book/extensions
    terms: book/extensions
  config:
    html_static_path: [book/static]
    html_favicon: book/static/icon.svg
    html_title: The Settlement of Soils
    # Summaries are fetched from the pages, which a browser refuses under file://.
    html_show_search_summary: false
    html_theme_options:
      # Without this the theme makes two menu buttons, and the one on a phone is dead.
      navbar_persistent: []
      use_download_button: true
      use_fullscreen_button: false
      home_page_in_toc: true
      search_bar_text: Search the book
    myst_heading_anchors: 3
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    nb_execution_raise_on_error: true
    nb_execution_show_tb: true
    # Widgets would load their scripts from the network; the book has its own player.
    nb_ipywidgets_js: {}
    nb_mime_priority_overrides: [[html, application/vnd.jupyter.widget-view+json, null]]
