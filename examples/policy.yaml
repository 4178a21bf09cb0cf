# What must and must never be reachable in network.yaml.
version: 1

rules:
  - name: customers reach the shop
    expect: reachable
    from: internet
    to: web
    protocol: tcp
    port: 443

  - name: the shop shows nothing but HTTPS
    expect: unreachable
    from: internet
    to: web
    port: "!443"
    one-way: true

  - name: the application reaches its database
    expect: reachable
    from: app
    to: db-primary
    protocol: tcp
    port: 5432

  - name: nothing from the internet reaches the back end
    expect: unreachable
    from: internet
    to: 10.0.2.0/24
    one-way: true

  - name: the database cannot call out
    expect: unreachable
    from: db-primary
    to: internet
    one-way: true
