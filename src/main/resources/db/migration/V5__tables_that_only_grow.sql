-- Nothing is overwritten: these tables only grow.

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'Rows of % are never changed or deleted', tg_table_name;
end $$;

do $$
declare name text;
begin
    foreach name in array array['audit_entry', 'stored_file', 'design_version', 'reference_sheet',
        'invitation_response', 'study_comment', 'result', 'message', 'property_choice', 'statement_draft', 'filed_report']
    loop
        execute format('create trigger only_grows before update or delete or truncate on %I '
            'for each statement execute function refuse_change()', name);
    end loop;
end $$;
