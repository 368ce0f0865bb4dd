-- Run once, by psql as a superuser, with OWNER_PASSWORD and PORTAL_PASSWORD in the environment.
-- Interlab creates the tables as the owner, and grants the portal's role what it needs.
\getenv owner_password OWNER_PASSWORD
\getenv portal_password PORTAL_PASSWORD
create role interlab_owner login password :'owner_password';
create role interlab_portal login password :'portal_password';
create database interlab owner interlab_owner encoding 'UTF8' template template0;
