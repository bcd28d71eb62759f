name: Staff profile
description: A member of staff, and how to reach them.
group: Health care
status: stable
props:
  type: object
  required: [name]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    name:
      title: Name
      type: string
      examples: [Dr. Sam Sample]
    role:
      title: Role
      type: string
      examples: [Consultant cardiologist]
    department:
      title: Department
      type: string
      examples: [Heart Centre]
    specialty:
      title: Specialty
      type: string
      examples: [Heart rhythm]
    photo_url:
      title: Photo URL
      type: string
      examples: [/modules/hx_demo/images/portrait.svg]
    phone:
      title: Phone
      type: string
      examples: [(555) 555-0142]
    email:
      title: Email
      type: string
      examples: [sam.sample@example.org]
    profile_url:
      title: Profile URL
      type: string
      examples: [/staff/sam-sample]
    accepting_patients:
      title: Accepting patients
      description: Leave it out to say nothing either way.
      type: boolean
      examples: [true]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 3.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [3]
libraryOverrides:
  dependencies:
    - hx_library/patterns
    - hx_library/badge
    - hx_library/card
    - hx_library/icon
