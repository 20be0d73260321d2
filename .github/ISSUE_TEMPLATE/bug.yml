name: Bug
description: A wrong label, a list that is misread, or anything else that does not work.
body:
  - type: textarea
    id: problem
    attributes:
      label: What happened
      description: What did you click or type? What did you expect, and what did you get? Copy any message in full.
    validations:
      required: true
  - type: input
    id: version
    attributes:
      label: Version and system
      description: "`guardbar --version` shows the version. If you used the page, name your browser too."
      placeholder: guardbar 0.2.0, Windows 11, Firefox
    validations:
      required: true
  - type: textarea
    id: doctor
    attributes:
      label: Report of guardbar doctor
      description: >-
        Run `guardbar doctor`. It checks the connection, permissions, status replies and fonts, and prints a few
        test labels. Paste the short report at its end, which holds no product data. Skip this if you have no printer.
      render: text
  - type: textarea
    id: list
    attributes:
      label: Example rows
      description: >-
        If a list is misread, paste its headers and two or three made-up rows that show the problem.
        Anyone can read an issue, so do not attach your real list.
      render: text
