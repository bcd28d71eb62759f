export const messages = {
  'phiField.ssn': 'Social Security number',
  'phiField.mrn': 'Medical record number',
  'phiField.dob': 'Date of birth',
  'phiField.insurance': 'Insurance number',
  'phiField.show': 'Show {label}',
  'phiField.hide': 'Hide {label}',
  'phiField.hidden': '{label} hidden',
  'phiField.endsIn': '{label} hidden, ends in {last}',
};
