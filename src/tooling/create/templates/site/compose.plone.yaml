# The site on Plone: `docker compose -f compose.plone.yaml up --build`. Change Plone's admin:admin at once.
services:
  site:
    build: .
    restart: unless-stopped
    ports:
      - 127.0.0.1:3000:3000
    environment:
      RAZZLE_PUBLIC_URL: ${PUBLIC_URL:-http://127.0.0.1:3000}
      RAZZLE_INTERNAL_API_PATH: http://plone:8080/Plone
    depends_on:
      - plone

  plone:
    image: plone/plone-backend:6.2
    restart: unless-stopped
    environment:
      SITE: Plone
    volumes:
      - data:/data

volumes:
  data:
