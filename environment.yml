# For Binder and conda. The pip pins are also what the lab command installs, so they stand only here.
name: argand
channels:
  - conda-forge
dependencies:
  - python=3.12
  - openjdk=17
  - maven
  - pip
  - pip:
      - jupyterlab==4.6.6
      - anywidget==0.11.0
      - nbclient==0.11.0
      - jupyterlab-deck==0.2.0
