# A shop behind one firewall: a web server, an application server, a database and an office.
version: 1

nodes:
  - name: firewall
    addresses: [203.0.113.1, 10.0.0.1]
    routes:
      - {to: 10.0.2.0/24, via: core}
    destination-nat:
      - {to: 203.0.113.1, protocol: tcp, port: 443, new-address: 10.0.1.10, new-port: 8443}
    source-nat:
      - {from: 10.0.0.0/8, via: internet, new-address: 203.0.113.1}
    filters:
      - name: edge
        stateful: true
        rules:
          - {action: allow, to: 10.0.1.10, protocol: tcp, port: 8443}
          - {action: allow, from: 10.0.1.10, to: 10.0.2.10, protocol: tcp, port: 8080}
          - {action: deny, from: 10.0.2.20}
          - {action: allow, from: [10.0.2.0/24, 10.0.9.0/24]}

  - name: web
    addresses: 10.0.1.10

  - name: office
    addresses: 10.0.9.0/24

  - name: core
    routes:
      - {to: default, via: firewall}

  - name: app
    addresses: 10.0.2.10

  - name: db-primary
    addresses: 10.0.2.20
    filters:
      - name: postgres
        stateful: true
        rules:
          - {action: allow, from: 10.0.2.10, protocol: tcp, port: 5432}
          - {action: allow, from: 10.0.9.0/28, protocol: tcp, port: 22}

links:
  - [internet, firewall]
  - [firewall, web]
  - [firewall, office]
  - [firewall, core]
  - [core, app]
  - [core, db-primary]
