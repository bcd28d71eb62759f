name: Staff directory
description: A grid of staff profiles.
group: Health care
status: stable
props:
  type: object
  required: [title]
  properties:
    attributes:
      title: Attributes
      type: Drupal\Core\Template\Attribute
    title:
      title: Title
      type: string
      examples: [Find a clinician]
    items:
      title: Items
      type: array
      items:
        type: object
        required: [name]
        properties:
          name:
            title: Name
            type: string
          role:
            title: Role
            type: string
          department:
            title: Department
            type: string
          specialty:
            title: Specialty
            type: string
          photo_url:
            title: Photo URL
            type: string
          phone:
            title: Phone
            type: string
          email:
            title: Email
            type: string
          profile_url:
            title: Profile URL
            type: string
          accepting_patients:
            title: Accepting patients
            description: Leave it out to say nothing either way.
            type: boolean
      examples:
        - - name: Dr. Sam Sample
            role: Cardiologist
            phone: (555) 555-0142
            accepting_patients: true
            photo_url: /modules/hx_demo/images/portrait.svg
          - name: Alex Example, RN
            role: Nurse practitioner
            phone: (555) 555-0143
            accepting_patients: false
          - name: Dr. Pat Placeholder
            role: Paediatrician
            specialty: Asthma
    empty_text:
      title: Empty text
      type: string
      examples: [No clinicians match.]
    heading_level:
      title: Heading level
      description: The level of the heading. The default is 2.
      type: integer
      enum: [1, 2, 3, 4, 5, 6]
      examples: [2]
slots:
  content:
    title: Content
    description: Rendered cards, after those of `items`.
  filters:
    title: Filters
    description: A filter form, above the list.
  pager:
    title: Pager
    description: A pager, under the list.
libraryOverrides:
  dependencies:
    - hx_library/patterns
