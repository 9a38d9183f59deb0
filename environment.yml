# For conda, Binder and JupyterHub. A test keeps it in step with pyproject.toml.
name: settlement-workbook
channels:
  - conda-forge
dependencies:
  - python=3.11  # Binder reads only this form, and otherwise starts from its own default.
  - anywidget>=0.9
  - contourpy>=1.2
  - ipykernel>=6.29
  - ipywidgets>=8.1
  - jupyterlab>=4.2
  - latex2mathml>=3.77
  - lazy-loader>=0.4
  - matplotlib>=3.9
  - numpy>=2.0
  - openpyxl>=3.1
  - scikit-fem>=10
  - scipy>=1.13
  - sympy>=1.13
  - pip
  - pip:
      - pygef>=0.14,<0.15
      - python-ags4>=1.2
      - .
