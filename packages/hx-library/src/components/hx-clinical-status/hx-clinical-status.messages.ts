export const messages = {
  'clinicalStatus.info': 'Information',
  'clinicalStatus.warning': 'Warning',
  'clinicalStatus.critical': 'Critical',
  'clinicalStatus.emergent': 'Emergency',
  'clinicalStatus.acknowledge': 'Acknowledge',
  'clinicalStatus.acknowledged': 'Acknowledged',
  'clinicalStatus.dismiss': 'Dismiss',
};
