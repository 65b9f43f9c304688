<?php
return ['showInMenu' => true, 'menu' => ['index' => 'Начало']];
