name: Something does not work
description: An error, a crash or a wrong result
body:
  - type: textarea
    id: call
    attributes:
      label: What you ran
      description: The smallest call that shows the fault, with its options.
      render: matlab
    validations:
      required: true
  - type: textarea
    id: outcome
    attributes:
      label: What happened, and what you expected
      description: Include the whole error message.
    validations:
      required: true
  - type: textarea
    id: selftest
    attributes:
      label: The report of dgo.selftest
      description: Run `dgo.selftest` in the same MATLAB or Octave, and paste all that it prints.
      render: text
    validations:
      required: true
