# Jupyter Book's settings. Build with `propjet build`, which runs the notebooks before it reads this.
title: propjet
author: the propjet authors
copyright: "2026"
only_build_toc_files: true

execute:
  execute_notebooks: "off"

parse:
  myst_enable_extensions: [colon_fence, deflist, dollarmath]

# A GitHub address here, or given to `propjet build --repository`, turns on the launch buttons.
repository:
  url: ""
  branch: main
launch_buttons:
  notebook_interface: jupyterlab
  binderhub_url: ""
  colab_url: ""

html:
  favicon: book/favicon.svg
  home_page_in_navbar: true
  use_repository_button: false

sphinx:
  recursive_update: true
  extra_extensions: [sphinx.ext.autodoc, sphinx.ext.napoleon, propjet.publish._sphinx]
  config:
    autodoc_member_order: bysource
    autodoc_typehints: none
    default_role: literal
    html_context: {default_mode: auto}
    html_show_copyright: false
    mathjax_path: mathjax/tex-chtml-full.js
    mathjax3_config:
      options: {enableMenu: false}
    myst_heading_anchors: 3
    # Names that share a description stay on one line, and fields are listed as arguments are.
    napoleon_use_param: false
    napoleon_attr_annotations: false
    napoleon_custom_sections: [[Attributes, params_style]]
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    nb_merge_streams: true
    html_theme_options:
      # Without this the phone menu and the sidebar toggle are dead, and search appears twice.
      navbar_persistent: []
      pygments_light_style: github-light-high-contrast
      pygments_dark_style: github-dark-high-contrast
      use_fullscreen_button: false
