# For Binder and conda. They install the same locked packages as the lab command.
name: argand
channels:
  - conda-forge
dependencies:
  - python=3.12
  - openjdk=17
  - maven
  - pip
  - pip:
      - -r src/course/resources/argand/launch/lab.lock
      # Binder comes with a Notebook 7, and each of those works with only one minor version of JupyterLab.
      - notebook==7.6.5
