name: Printer report
description: Say how guardbar works with your printer. A report that all went well helps too.
title: "Printer: "
body:
  - type: input
    id: model
    attributes:
      label: Printer
      description: The maker and model on its plate, and how it is connected.
      placeholder: Xprinter XP-365B, USB
    validations:
      required: true
  - type: input
    id: paper
    attributes:
      label: Labels or paper
      placeholder: 50 x 30 mm labels with gaps
  - type: textarea
    id: doctor
    attributes:
      label: Report of guardbar doctor
      description: >-
        Run `guardbar doctor`. It checks the connection, permissions, status replies and fonts, and prints a few
        test labels. Paste the short report at its end, which holds no product data. If it does not run, paste the error.
      render: text
    validations:
      required: true
  - type: textarea
    id: result
    attributes:
      label: What came out
      description: Does your till scan the labels? Did you have to change a setting? A photo of the test labels helps.
    validations:
      required: true
