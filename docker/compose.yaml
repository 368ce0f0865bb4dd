# A trial of the whole installation on one computer: see docs/operations.md.
# Portal: http://localhost:8080   Keycloak: http://keycloak.localhost:8081   Mail: http://localhost:8025
name: interlab

services:
  portal:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    restart: unless-stopped
    ports: ["127.0.0.1:8080:8080"]
    environment:
      INTERLAB_URL: http://localhost:8080
      INTERLAB_DB_URL: postgresql://database:5432/interlab
      INTERLAB_DB_USERNAME: interlab_portal
      INTERLAB_DB_PASSWORD: ${PORTAL_PASSWORD:?run docker/secrets first}
      INTERLAB_DB_OWNER_USERNAME: interlab_owner
      INTERLAB_DB_OWNER_PASSWORD: ${OWNER_PASSWORD:?run docker/secrets first}
      INTERLAB_SMTP_HOST: mail
      INTERLAB_SMTP_PORT: "1025"
      INTERLAB_MAIL_FROM: Interlab <interlab@example.org>
      INTERLAB_OIDC_ISSUER: http://keycloak.localhost:8081/realms/interlab
      INTERLAB_OIDC_CLIENT_SECRET: ${CLIENT_SECRET:?run docker/secrets first}
    depends_on:
      database: {condition: service_healthy}
      keycloak: {condition: service_healthy}

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${ADMIN_PASSWORD:?run docker/secrets first}
      OWNER_PASSWORD: ${OWNER_PASSWORD}
      PORTAL_PASSWORD: ${PORTAL_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
      - ./database.sql:/docker-entrypoint-initdb.d/database.sql:ro
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 3s
      retries: 40

  keycloak:
    image: quay.io/keycloak/keycloak:26.7.3
    command: [start-dev, --import-realm, --http-port=8081]
    restart: unless-stopped
    ports: ["127.0.0.1:8081:8081"]
    networks:
      default:
        # The portal and the browser have to know the realm by one name.
        aliases: [keycloak.localhost]
    environment:
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_PASSWORD:?run docker/secrets first}
      KC_HOSTNAME: http://keycloak.localhost:8081
      INTERLAB_URL: http://localhost:8080
      INTERLAB_INTERNAL_URL: http://portal:8080
      INTERLAB_OIDC_CLIENT_SECRET: ${CLIENT_SECRET}
      INTERLAB_SMTP_HOST: mail
      INTERLAB_SMTP_PORT: "1025"
    volumes:
      - keycloak:/opt/keycloak/data
      - ./interlab-realm.json:/opt/keycloak/data/import/interlab-realm.json:ro
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/8081 && printf 'GET /realms/interlab HTTP/1.0\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q ' 200 '"]
      interval: 5s
      retries: 60

  mail:
    image: axllent/mailpit:v1.27
    restart: unless-stopped
    ports: ["127.0.0.1:8025:8025"]

volumes:
  database:
  keycloak:
