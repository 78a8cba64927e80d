paths:
  /api/v1/way:
    get:
      summary: The way out from a sign, or from the caller's Wi-Fi access point
      security: []
      parameters:
        - name: sign
          in: query
          description: Without it, the access point last reported for the caller's IP address.
          schema: {type: string}
        - name: seen
          in: query
          description: The last answer's stamp. The request then waits up to 3 s for a change.
          schema: {type: string}
        - name: roam
          in: query
          description: >-
            The Roam header of the first answer for this sign. Once the caller has been reported at
            another access point, that place takes over from the sign.
          schema: {type: string}
      responses:
        "200":
          description: The way
          headers:
            Roam: {schema: {type: string}}
          content:
            application/json:
              schema:
                type: object
                required: [stamp, place, mood, arrow, steps]
                properties:
                  stamp: {type: string}
                  place: {type: string}
                  mood: {enum: [calm, drill, fire]}
                  arrow:
                    enum: [ahead, left, right, back, none]
                    description: The sign's arrow; without `looking`, as on a map with north up
                  stairs: {enum: [up, down]}
                  looking: {enum: [north, east, south, west]}
                  caveat: {enum: [cross, unconfirmed]}
                  steps:
                    type: array
                    items: {type: object, properties: {icon: {type: string}, text: {type: string}}}
                  map: {type: object, description: The cells and the route near the place}
        "204": {description: The answer that was seen still holds}
        "404": {$ref: "#/components/responses/Refused"}
        "503": {$ref: "#/components/responses/Refused"}
  /api/v1/visitors:
    post:
      summary: Reports the access point that a phone is using
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [address]
              properties:
                address: {type: string, description: The phone's IPv4 or IPv6 address}
                access_point:
                  type: string
                  description: An id under `places` in the building file; absent when the phone has left
      responses:
        "204": {description: Noted}
        "400": {$ref: "#/components/responses/Refused"}
  /api/v1/labels:
    get:
      summary: A QR code for each sign
      parameters:
        - {name: floor, in: query, description: A floor's id; all if absent, schema: {type: string}}
        - name: address
          in: query
          description: Where phones reach the gateway. By default, this request's host over plain HTTP.
          schema: {type: string, examples: ["http://192.168.1.20:8080"]}
      responses:
        "200":
          description: The labels
          content:
            application/json:
              schema:
                type: object
                properties:
                  address: {type: string}
                  labels:
                    type: array
                    items:
                      type: object
                      properties:
                        sign: {type: string}
                        floor: {type: string}
                        url: {type: string}
                        size: {type: integer, description: Modules along a side}
                        path: {type: string, description: The dark modules as an SVG path}
        "400": {$ref: "#/components/responses/Refused"}
