hx_library_audit.record:
  path: /hx-library/audit
  methods: [POST]
  defaults:
    _controller: Drupal\hx_library_audit\AuditController::record
  requirements:
    _user_is_logged_in: 'TRUE'
    _csrf_request_header_token: 'TRUE'
