-- Reminders, and the API's tokens and receipts

alter table outgoing_mail add give_up_at timestamptz, add sent_at timestamptz;
update outgoing_mail set give_up_at = written_at + interval '5 days';
alter table outgoing_mail alter give_up_at set not null;

create table reminder (
    mail_id   uuid primary key references outgoing_mail,
    study_id  bigint not null references study,
    occasion  text not null,
    recipient text not null,
    unique (study_id, occasion, recipient)
);

create table api_token (
    id           uuid primary key,
    account_id   uuid not null references account,
    name         text not null,
    token_hash   text not null unique,
    made_at      timestamptz not null,
    last_used_on date,
    unique (account_id, name)
);

create table answered_request (
    submission_id   uuid primary key references submission,
    laboratory_id   uuid not null references laboratory,
    idempotency_key text not null,
    body_digest     text not null,
    answer          text not null,
    unique (laboratory_id, idempotency_key)
);

create trigger only_grows before update or delete or truncate on reminder
    for each statement execute function refuse_change();
create trigger only_grows before update or delete or truncate on answered_request
    for each statement execute function refuse_change();
