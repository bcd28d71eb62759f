version: ''
use_cdn_fallback: false
cdn_url: ''
